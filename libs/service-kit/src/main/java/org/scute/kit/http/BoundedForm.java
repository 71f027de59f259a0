package org.scute.kit.http;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import org.jboss.resteasy.reactive.common.util.CaseInsensitiveMap;
import org.jboss.resteasy.reactive.server.core.multipart.MultipartParser;

/**
 * A multipart body that ends in a problem once too much of it has lain outside its parts' contents. It finds the parts with the
 * parser that reads the form, so the two cannot differ on where a header ends.
 */
final class BoundedForm extends InputStream implements MultipartParser.PartHandler {
    static final int MOST_HEADER_BYTES = 64 * 1024;

    private final InputStream body;
    private final MultipartParser.ParseState parser;
    private ByteBuffer unparsed = ByteBuffer.allocate(0);
    private int countedTo;
    private boolean inContent;
    private long headerBytes;

    BoundedForm(InputStream body, String boundary) {
        this.body = body;
        parser = MultipartParser.beginParse(this, boundary.getBytes(US_ASCII), ISO_8859_1.name());
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
        int read = body.read(into, offset, length);
        if (read > 0) {
            unparsed = ByteBuffer.wrap(into, offset, read);
            countedTo = offset;
            parser.parse(unparsed);
            count();
        }
        return read;
    }

    @Override
    public void beginPart(CaseInsensitiveMap<String> headers) {
        count();
        inContent = true;
    }

    @Override
    public void data(ByteBuffer content) {
        // Contents have limits of their own.
    }

    @Override
    public void endPart() {
        count();
        inContent = false;
    }

    private void count() {
        headerBytes += inContent ? 0 : unparsed.position() - countedTo;
        countedTo = unparsed.position();
        if (headerBytes > MOST_HEADER_BYTES) {
            throw new ProblemException(
                    413,
                    "The headers of the form's parts pass the limit of %s KiB. Send fewer parts, with shorter names."
                            .formatted(MOST_HEADER_BYTES / 1024));
        }
    }

    @Override
    public void close() throws IOException {
        body.close();
    }
}
