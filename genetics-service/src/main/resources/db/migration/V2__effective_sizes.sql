-- A stored baseline has no effective sizes, so its quick part asks for its slow ones again.
insert into stale (job, subject)
select kind, subject from stored_result where kind = 'baseline-overview'
on conflict do nothing;
