-- The last few answers of each slow analysis, by the digest of their input.
create table slow_result (
    -- The analysis and what it is of, as name/id.
    subject text    not null,
    digest  text    not null,
    wanted  bigserial,
    -- The result that rests on this row, as job/id. Only a subject's current row has one.
    owner   text,
    -- Whether it is computed in the lane for large inputs.
    large   boolean not null default false,
    -- A row holds its input while it is pending, and then a result or a reason.
    input   text,
    result  text,
    reason  text,
    primary key (subject, digest),
    check (num_nonnulls(input, result, reason) = 1)
);
create index slow_result_owner on slow_result (owner) where owner is not null;
