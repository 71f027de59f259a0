-- The slow parts move to the kit's table. PostgreSQL cannot take apart JSON that holds a NUL, so such a part is left to
-- be computed again.
with part as materialized (
    select kind, subject, body from stored_result
    where kind in ('baseline-tests', 'baseline-accuracy', 'mixture-trend') and strpos(body, '\u0000') = 0
)
insert into slow_result (subject, digest, result, reason)
select kind || '/' || subject,
       encode(sha256(convert_to(body::json ->> 'inputs', 'UTF8')), 'hex'),
       body::json #>> '{outcome,result}',
       body::json #>> '{outcome,reason}'
from part;

delete from stored_result where kind in ('baseline-tests', 'baseline-accuracy', 'mixture-trend');

-- A slow part that was under way is asked for again by its quick part.
insert into stale (job, subject)
select distinct case job when 'mixture-trend' then 'mixture-shares' else 'baseline-overview' end, subject
from stale where job in ('baseline-tests', 'baseline-accuracy', 'mixture-trend')
on conflict do nothing;
