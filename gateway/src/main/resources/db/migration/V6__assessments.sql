-- An adopted assessment. A row is written once, and holds all of it, so that no later change elsewhere can reach it.
create table assessment (
    population  text    not null,
    number      integer not null,
    summary     text    not null,
    -- The method and the settings of the run that was adopted; null for a version of the forecast.
    run         text,
    settings    text    not null,
    files       text    not null,
    forecast    text    not null,
    sensitivity text,
    report      text    not null,
    draws       text,
    primary key (population, number)
);

-- Each population's newest assessment, and how it stood when it was last compared with today's forecast.
create table assessment_watch (
    population text primary key,
    number     integer     not null,
    due        timestamptz not null default now(),
    -- Null until the first comparison.
    reasons    text,
    foreign key (population, number) references assessment
);

alter table audit_entry add column changes text;
create index audit_strangers on audit_entry (at) where agency = '';

-- The id admin is that of the admin's own files. Whoever else used it as an agency is kept apart, as their files are by ingest's V4.
insert into agency
select 'former-admin-agency', case name when 'Administrators' then 'Formerly the agency admin' else name end
from agency
where id = 'admin' and (
    name <> 'Administrators'
    or exists (select from token where agency = 'admin' and role <> 'ADMIN')
    or exists (select from sign_in where agency = 'admin' and role <> 'ADMIN')
    or exists (select from audit_entry where agency = 'admin' and credential like 'oidc:%'))
on conflict do nothing;
update token set agency = 'former-admin-agency' where agency = 'admin' and role <> 'ADMIN';
update sign_in set agency = 'former-admin-agency' where agency = 'admin' and role <> 'ADMIN';
update agency set name = 'Administrators' where id = 'admin';
