-- An archived population, area or baseline is in no list and takes no files, until it is saved again.
alter table registration add column archived boolean not null default false;

-- Those who sent files as members of an agency named admin now have one of their own; see the gateway's V6.
update submission set agency = 'former-admin-agency' where agency = 'admin' and not by_admin;
insert into registration (key, type, id, settings, first_year)
select 'profile of former-admin-agency:' || id, 'profile of former-admin-agency', id, settings, first_year
from registration where type = 'profile of admin'
on conflict do nothing;
