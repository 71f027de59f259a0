-- The first day, in UTC, on which other agencies may see the file's records.
alter table submission add column embargo_until date;
