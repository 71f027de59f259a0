-- Stored fits are those of an earlier model, whose numbers can be far wrong. They are found by the digest of their
-- input, which may be unchanged, so they are deleted, and each population is assessed again.
delete from slow_result where subject like 'fit/%';

insert into stale (job, subject)
select 'demography', key from inbox_head where topic = 'scute.populations'
on conflict do nothing;
