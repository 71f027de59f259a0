-- The draws of fitted rivers, by their SHA-256. A version's inputs hold the digest in their place.
create table river_draws (
    digest text primary key,
    draws  text not null
);
