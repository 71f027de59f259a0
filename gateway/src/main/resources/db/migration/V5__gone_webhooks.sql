-- Its receiver answered 410 Gone. Nothing is posted to it until it is saved again.
alter table webhook add column gone boolean not null default false;
