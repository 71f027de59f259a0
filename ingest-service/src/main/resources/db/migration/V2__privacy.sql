-- The key of the aliases that other agencies see in place of names that could hold a place.
create table alias_secret (secret text not null);
insert into alias_secret values (gen_random_uuid()::text || gen_random_uuid()::text);

-- An admin's map applies to every agency's positions. Of earlier files, only the admin token's are known to be an admin's.
alter table submission add column by_admin boolean not null default false;
update submission set by_admin = true where agency = 'admin';

-- The version of the reader that last looked at the file.
alter table submission add column reviewed_by integer not null default 0;
