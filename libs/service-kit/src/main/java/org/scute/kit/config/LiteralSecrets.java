package org.scute.kit.config;

import io.smallrye.config.ConfigSourceInterceptor;
import io.smallrye.config.ConfigSourceInterceptorContext;
import io.smallrye.config.ConfigValue;
import io.smallrye.config.EnvConfigSource;
import io.smallrye.config.Expressions;
import io.smallrye.config.Priorities;
import jakarta.annotation.Priority;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Takes a secret from the environment as it stands. The configuration would read its dollar signs as expressions. */
@Priority(Priorities.APPLICATION)
public final class LiteralSecrets implements ConfigSourceInterceptor {
    private static final long serialVersionUID = 1L;
    private static final Pattern SECRET =
            Pattern.compile("(?i).*[._-](password|secret|secret[._]value|token|key|jaas[._]config)");

    @Override
    public @Nullable ConfigValue getValue(ConfigSourceInterceptorContext context, String name) {
        if (SECRET.matcher(name).matches()) {
            ConfigValue literal = Expressions.withoutExpansion(() -> context.proceed(name));
            if (literal != null && String.valueOf(literal.getSourceName()).startsWith(EnvConfigSource.NAME)) {
                return literal;
            }
        }
        return context.proceed(name);
    }
}
