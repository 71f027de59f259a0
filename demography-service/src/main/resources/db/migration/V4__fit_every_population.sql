-- A population's stored vital rates hold no fit, so each is assessed again.
insert into stale (job, subject)
select 'demography', key from inbox_head where topic = 'scute.populations'
on conflict do nothing;
