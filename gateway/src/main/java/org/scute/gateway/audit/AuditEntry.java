package org.scute.gateway.audit;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

@Entity
public class AuditEntry extends PanacheEntityBase {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    Long number;

    Instant at;
    String agency;
    String credential;

    @Enumerated(EnumType.STRING)
    Audit.Action action;

    String method;
    String path;
    int status;

    @Nullable
    String created;

    @Nullable
    String changes;

    protected AuditEntry() {}
}
