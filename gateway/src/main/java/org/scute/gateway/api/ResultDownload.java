package org.scute.gateway.api;

import com.fasterxml.jackson.databind.JsonNode;
import jakarta.ws.rs.core.Response;
import org.scute.gateway.inner.Call;
import org.scute.gateway.results.ResultFile;

/** @deprecated Use {@link ResultFile}. */
@Deprecated
public final class ResultDownload {
    private ResultDownload() {}

    public static Response of(JsonNode result, Call call, String format) {
        return ResultFile.of(result, call, format);
    }
}
