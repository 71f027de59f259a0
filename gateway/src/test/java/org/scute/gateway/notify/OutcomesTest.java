package org.scute.gateway.notify;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.ConnectException;
import java.net.UnknownHostException;
import java.security.cert.CertificateException;
import java.util.List;
import java.util.concurrent.CompletionException;
import java.util.concurrent.TimeoutException;
import java.util.stream.Stream;
import javax.net.ssl.SSLHandshakeException;
import org.junit.jupiter.api.Test;

class OutcomesTest {
    @Test
    void eachWayToGetNoAnswerReadsDifferently() {
        Throwable untrusted = new SSLHandshakeException("").initCause(new CertificateException());

        assertThat(Stream.of(
                                untrusted,
                                new SSLHandshakeException(""),
                                new TimeoutException(),
                                new ConnectException(),
                                new UnknownHostException(),
                                new IOException())
                        .map(fault -> Outcomes.of(new CompletionException(fault))))
                .doesNotHaveDuplicates()
                .zipSatisfy(
                        List.of("certificate", "TLS", "in time", "refused", "name", "closed"),
                        (outcome, word) -> assertThat(outcome).contains(word));
    }
}
