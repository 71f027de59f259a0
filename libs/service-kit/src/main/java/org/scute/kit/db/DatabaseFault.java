package org.scute.kit.db;

import java.sql.SQLException;

/** The database failed a statement, or could not be reached. */
public final class DatabaseFault extends RuntimeException {
    private static final long serialVersionUID = 1L;

    DatabaseFault(SQLException cause) {
        super(cause.getMessage(), cause);
    }

    /** Whether the values were refused (SQLSTATE classes 22, 23 and 54), so that trying again cannot help. */
    public boolean isOfTheData() {
        return getCause() instanceof SQLException cause
                && String.valueOf(cause.getSQLState()).matches("(22|23|54)...");
    }
}
