// A checkpoint lies in its job's row, so the one statement that tests the lease also saves it, or ends the job and
// drops it. It is not compressed: it may be tens of megabytes of digits, written every few seconds.

export const checkpoints = `
alter table jobs add column checkpoint text, add column checkpoint_attempt integer;
alter table jobs alter column checkpoint set storage external;
`;
