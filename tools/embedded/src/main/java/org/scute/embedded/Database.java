package org.scute.embedded;

import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Properties;

/**
 * A PostgreSQL server, and a user who may create databases on it.
 *
 * @param parameters the query of its JDBC URLs, such as {@code sslmode=verify-full}; may be empty
 */
public record Database(String host, int port, String user, String password, String parameters) {
    public Database(String host, int port, String user, String password) {
        this(host, port, user, password, "");
    }

    public String url(String database) {
        return "jdbc:postgresql://" + host + ":" + port + "/" + database
                + (parameters.isEmpty() ? "" : "?" + parameters);
    }

    public Connection connect(String database) throws SQLException {
        Properties login = new Properties();
        login.setProperty("user", user);
        login.setProperty("password", password);
        login.setProperty("loginTimeout", "60");
        return DriverManager.getConnection(url(database), login);
    }

    /** Creates a database unless it exists. */
    public void create(String database) throws SQLException {
        try (Connection connection = connect("postgres");
                PreparedStatement exists = connection.prepareStatement("select 1 from pg_database where datname = ?");
                Statement create = connection.createStatement()) {
            exists.setString(1, database);
            if (!exists.executeQuery().next()) {
                create.execute("create database " + create.enquoteIdentifier(database, true));
            }
        }
    }

    public boolean answers() {
        try (Connection connection = connect("postgres")) {
            return connection.isValid(2);
        } catch (SQLException e) {
            return false;
        }
    }

    @Override
    public String toString() {
        return host + ":" + port;
    }
}
