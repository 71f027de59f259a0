-- Each population's runs, as the JSON of their events. One that was removed stays, so that a rebuild can say so again.
create table run (
    population text    not null,
    name       text    not null,
    removed    boolean not null,
    body       text    not null,
    primary key (population, name)
);
