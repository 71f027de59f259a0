package org.scute.embedded;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.nio.ByteBuffer;

/** The least question that a server answers by itself, whatever state the servers behind it are in. */
@FunctionalInterface
public interface Probe {
    /** For a child that is never taken for frozen. */
    Probe NONE = () -> true;

    /** Returns within a few seconds. */
    boolean answers();

    static Probe service(String host, int port) {
        byte[] request =
                "GET /q/health/live HTTP/1.1\r\nHost: localhost\r\nConnection: close\r\n\r\n".getBytes(US_ASCII);
        return () -> replies(host, port, request);
    }

    /** The SSLRequest message, which needs no password. */
    static Probe postgres(int port) {
        byte[] request = ByteBuffer.allocate(8).putInt(8).putInt(80_877_103).array();
        return () -> replies(Ports.LOOPBACK, port, request);
    }

    /** An ApiVersions request of version 0, which needs no password. */
    static Probe kafka(int port) {
        byte[] request = ByteBuffer.allocate(14)
                .putInt(10)
                .putShort((short) 18)
                .putShort((short) 0)
                .putInt(1)
                .putShort((short) -1)
                .array();
        return () -> replies(Ports.LOOPBACK, port, request);
    }

    /** The system accepts connections for a frozen process too. Only a living one writes to them, or closes them. */
    private static boolean replies(String host, int port, byte[] request) {
        try (Socket socket = new Socket()) {
            socket.connect(new InetSocketAddress(host, port), 1000);
            socket.setSoTimeout(4000);
            socket.getOutputStream().write(request);
            socket.getInputStream().read(new byte[4096]);
            return true;
        } catch (IOException e) {
            return false;
        }
    }
}
