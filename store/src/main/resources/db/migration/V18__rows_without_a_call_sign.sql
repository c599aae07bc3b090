-- The stream tasks now keep the rows that lack a call sign, so they must get the register once more.
UPDATE register_entry SET published = false WHERE atis IS NULL;
