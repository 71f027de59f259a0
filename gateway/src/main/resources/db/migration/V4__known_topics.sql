-- The broker's id for each topic, as of the last time that everything was published.
create table known_topic (
    name text primary key,
    id   text not null
);
