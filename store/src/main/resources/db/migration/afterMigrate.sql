-- Runs at every start, so that TimescaleDB is also taken up when it is added to an existing database.
DO $$
BEGIN
    IF NOT EXISTS (SELECT FROM pg_extension WHERE extname = 'timescaledb') THEN
        -- Creating it without its preloaded library would end this session, and only a superuser can see or do either.
        IF NOT EXISTS (SELECT FROM pg_settings WHERE name = 'shared_preload_libraries' AND setting LIKE '%timescaledb%')
           OR current_setting('is_superuser') <> 'on' THEN
            RETURN;
        END IF;
        CREATE EXTENSION timescaledb;
    END IF;
    PERFORM create_hypertable(series.name::regclass, series.time_column::name, chunk_time_interval => series.chunk,
                              create_default_indexes => false, migrate_data => true)
    FROM (VALUES ('block', 'time', interval '7 days'),
                 ('track', 'hour', interval '7 days'),
                 ('load_quarter', 'time', interval '90 days'),
                 ('load_sum', 'time', interval '90 days')) series (name, time_column, chunk)
    -- An earlier release's backup is restored into that release's schema, which lacks them.
    WHERE to_regclass(series.name) IS NOT NULL
      AND series.name NOT IN (SELECT hypertable_name FROM timescaledb_information.hypertables
                              WHERE hypertable_schema = current_schema());
END
$$;
