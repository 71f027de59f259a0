package org.scute.ingest.store;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;

/** The settings of a population, an area, a baseline or a profile, as JSON. */
@Entity
public class Registration extends PanacheEntityBase {
    @Id
    String key;

    String type;
    String id;
    String settings;
    int firstYear;
    boolean archived;

    protected Registration() {}
}
