package org.scute.kit.http;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.quarkus.jackson.ObjectMapperCustomizer;
import jakarta.inject.Singleton;
import jakarta.ws.rs.ext.Provider;
import jakarta.ws.rs.ext.ReaderInterceptor;
import jakarta.ws.rs.ext.ReaderInterceptorContext;
import java.io.IOException;
import org.scute.kit.json.Json;

/** Sets up the JSON of requests and answers, and refuses a body that is null. */
@Singleton
@Provider
public class RequestJson implements ObjectMapperCustomizer, ReaderInterceptor {
    static final int DEEPEST_NESTING = 32;

    @Override
    public void customize(ObjectMapper mapper) {
        Json.configure(mapper)
                .enable(JsonParser.Feature.STRICT_DUPLICATE_DETECTION)
                .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS);
        mapper.getFactory()
                .setStreamReadConstraints(StreamReadConstraints.builder()
                        .maxNestingDepth(DEEPEST_NESTING)
                        .build());
    }

    @Override
    public int priority() {
        return MINIMUM_PRIORITY;
    }

    @Override
    public Object aroundReadFrom(ReaderInterceptorContext context) throws IOException {
        return Bodies.required(context.proceed());
    }
}
