-- The slow analyses move to the kit's table, under the same digests. A stored reason may be that of a passing fault, so
-- such a row is pending again, and is computed when it is next asked for.
insert into slow_result (subject, digest, owner, input, result)
select subject, digest,
       case when wanted = max(wanted) over (partition by subject) then regexp_replace(subject, '^[^/]*', 'demography') end,
       case when result is null then input end,
       result
from slow_analysis order by wanted;

drop table slow_analysis;
