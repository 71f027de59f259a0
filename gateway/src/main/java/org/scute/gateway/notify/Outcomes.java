package org.scute.gateway.notify;

import io.netty.channel.ConnectTimeoutException;
import io.netty.handler.ssl.SslHandshakeTimeoutException;
import java.net.ConnectException;
import java.net.NoRouteToHostException;
import java.net.UnknownHostException;
import java.security.cert.CertificateException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.TimeoutException;
import java.util.stream.Stream;
import javax.net.ssl.SSLException;

/** Why a post got no answer, in words that tell an admin where to look. */
final class Outcomes {
    /** The first that fits any cause of a fault is the most telling. */
    private static final List<Map.Entry<Class<? extends Throwable>, String>> KNOWN = List.of(
            Map.entry(UnknownHostException.class, "the host's name is not known"),
            Map.entry(
                    CertificateException.class,
                    "TLS failed: the certificate is not trusted, has expired, or is another host's"),
            Map.entry(SslHandshakeTimeoutException.class, "connected, but no answer came in time"),
            Map.entry(SSLException.class, "TLS failed: check that this port serves https"),
            Map.entry(ConnectTimeoutException.class, "could not connect in time"),
            Map.entry(NoRouteToHostException.class, "there is no route to the host"),
            Map.entry(ConnectException.class, "the connection was refused"),
            Map.entry(TimeoutException.class, "connected, but no answer came in time"));

    private Outcomes() {}

    static String of(Throwable fault) {
        return KNOWN.stream()
                .filter(known -> Stream.iterate(fault, Objects::nonNull, Throwable::getCause)
                        .anyMatch(known.getKey()::isInstance))
                .map(Map.Entry::getValue)
                .findFirst()
                .orElse("the connection closed with no answer");
    }
}
