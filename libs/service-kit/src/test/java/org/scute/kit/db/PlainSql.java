package org.scute.kit.db;

import io.agroal.api.AgroalDataSource;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.scute.embedded.Database;

/** {@link Sql} on a real PostgreSQL without the framework: JDBC's own transactions stand in for the managed ones. */
public final class PlainSql extends Sql {
    private static final ThreadLocal<Connection> TRANSACTION = new ThreadLocal<>();
    private static final ThreadLocal<List<Runnable>> AFTER_COMMIT = new ThreadLocal<>();

    private final Database server;
    private final String name;

    public PlainSql(Database server, String name) {
        super(source(server, name), null);
        this.server = server;
        this.name = name;
    }

    @Override
    public void transact(Runnable work) {
        transact(() -> {
            work.run();
            return true;
        });
    }

    @Override
    public <T> T transact(Supplier<T> work) {
        if (TRANSACTION.get() != null) {
            return work.get();
        }
        List<Runnable> actions = new ArrayList<>();
        T result;
        try (Connection connection = server.connect(name)) {
            connection.setAutoCommit(false);
            TRANSACTION.set(connection);
            AFTER_COMMIT.set(actions);
            result = work.get();
            connection.commit();
        } catch (SQLException e) {
            throw new DatabaseFault(e);
        } finally {
            TRANSACTION.remove();
            AFTER_COMMIT.remove();
        }
        actions.forEach(Runnable::run);
        return result;
    }

    @Override
    public void afterCommit(Runnable action) {
        if (TRANSACTION.get() == null) {
            action.run();
        } else {
            AFTER_COMMIT.get().add(action);
        }
    }

    private static AgroalDataSource source(Database server, String name) {
        return (AgroalDataSource) Proxy.newProxyInstance(
                PlainSql.class.getClassLoader(),
                new Class<?>[] {AgroalDataSource.class},
                (source, getConnection, none) ->
                        TRANSACTION.get() == null ? server.connect(name) : keptOpen(TRANSACTION.get()));
    }

    private static Connection keptOpen(Connection connection) {
        return (Connection) Proxy.newProxyInstance(
                PlainSql.class.getClassLoader(), new Class<?>[] {Connection.class}, (proxy, method, arguments) -> {
                    try {
                        return method.getName().equals("close") ? null : method.invoke(connection, arguments);
                    } catch (InvocationTargetException e) {
                        throw e.getCause();
                    }
                });
    }
}
