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
    FROM (VALUES ('frame', 'time', interval '1 day'),
                 ('track_point', 'minute', interval '7 days'),
                 ('sighting', 'minute', interval '7 days'),
                 ('slot_minute', 'minute', interval '7 days'),
                 ('load_step', 'time', interval '30 days')) series (name, time_column, chunk)
    WHERE series.name NOT IN (SELECT hypertable_name FROM timescaledb_information.hypertables
                              WHERE hypertable_schema = current_schema());

    -- The Apache edition has no compression.
    IF current_setting('timescaledb.license') = 'timescale' AND NOT EXISTS (
        SELECT FROM timescaledb_information.hypertables WHERE hypertable_name = 'frame' AND hypertable_schema = current_schema() AND compression_enabled) THEN
        ALTER TABLE frame SET (timescaledb.compress, timescaledb.compress_segmentby = 'site', timescaledb.compress_orderby = 'time, id');
        PERFORM add_compression_policy('frame', interval '10 days');
    END IF;
END
$$;
