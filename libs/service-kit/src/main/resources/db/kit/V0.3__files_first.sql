-- Work that a file set off is claimed before work that none did, such as a rebuild's.
drop index stale_due;
create index stale_due on stale (job, (cause is null), since);
