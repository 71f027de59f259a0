package org.scute.gateway.notify;

import java.net.InetAddress;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.UnknownHostException;
import org.scute.numerics.Refusal;
import org.scute.numerics.Require;

/** Keeps webhooks from reaching into the server's own network. It connects to nothing itself. */
final class AddressGuard {
    private static final int LONGEST_URL = 2000;

    private final boolean allowPrivate;
    private final Resolver resolver;

    /** Looks a host up. */
    @FunctionalInterface
    interface Resolver {
        InetAddress[] resolve(String host) throws UnknownHostException;
    }

    AddressGuard(boolean allowPrivate, Resolver resolver) {
        this.allowPrivate = allowPrivate;
        this.resolver = resolver;
    }

    static URI parse(String url) {
        try {
            URI uri = new URI(url);
            if (url.length() <= LONGEST_URL
                    && url.matches("(?i)https?://[!-~]+")
                    && uri.getHost() != null
                    && uri.getUserInfo() == null
                    && uri.getPort() <= 65_535) {
                return uri;
            }
        } catch (URISyntaxException e) {
            throw Refusal.invalid("url", "cannot be read: " + e.getReason() + ". Correct it.");
        }
        throw Refusal.invalid("url", "cannot be used. Give an http or https address, with a host and no password.");
    }

    /** The address to connect to. The caller uses this very one, so that a second look-up cannot give another. */
    InetAddress approved(URI url) throws UnknownHostException {
        InetAddress[] addresses = resolver.resolve(url.getHost());
        for (InetAddress address : addresses) {
            Require.field(
                    !address.isLinkLocalAddress() && !address.isMulticastAddress() && !address.isAnyLocalAddress(),
                    "url",
                    "leads to a link-local, multicast or wildcard address, which is never allowed. Give another.");
            Require.field(
                    allowPrivate || isPublic(address.getAddress()),
                    "url",
                    "leads to a private or loopback address. Give a public one, or ask the operator to set SCUTE_WEBHOOKS_ALLOW_PRIVATE=true.");
        }
        return addresses[0];
    }

    /** By the IANA registries of special-purpose addresses. Of IPv6, only 2000::/3, without its tunnels to IPv4. */
    private static boolean isPublic(byte[] address) {
        int first = address[0] & 0xFF;
        int second = address[1] & 0xFF;
        if (address.length == 16) {
            boolean tunnel = first == 0x20 && (second == 0x02 || (second == 0x01 && (address[2] & 0xFE) == 0));
            return (first & 0xE0) == 0x20 && !tunnel;
        }
        return switch (first) {
            case 0, 10, 127 -> false;
            case 100 -> (second & 0xC0) != 64;
            case 172 -> (second & 0xF0) != 16;
            case 192 -> second != 168 && !(second == 0 && address[2] == 0);
            case 198 -> (second & 0xFE) != 18;
            default -> first < 224;
        };
    }
}
