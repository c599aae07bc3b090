package org.rhinewatch.streams.state;

import java.util.Map;
import org.apache.kafka.streams.state.RocksDBConfigSetter;
import org.rocksdb.BlockBasedTableConfig;
import org.rocksdb.Cache;
import org.rocksdb.LRUCache;
import org.rocksdb.Options;
import org.rocksdb.WriteBufferManager;

/** Makes all stores share one cache; by default each would take about 100 MB of its own. */
public final class BoundedRocksDb implements RocksDBConfigSetter {
    private static final long MB = 1024 * 1024;
    private static final Cache CACHE = new LRUCache(96 * MB);
    private static final WriteBufferManager WRITE_BUFFERS = new WriteBufferManager(48 * MB, CACHE);

    @Override
    public void setConfig(String store, Options options, Map<String, Object> settings) {
        BlockBasedTableConfig table = (BlockBasedTableConfig) options.tableFormatConfig();
        options.setTableFormatConfig(table.setBlockCache(CACHE).setCacheIndexAndFilterBlocks(true));
        options.setWriteBufferManager(WRITE_BUFFERS);
        options.setWriteBufferSize(4 * MB);
        // Or each store reserves 4 MB of disk for a manifest of a few lines.
        options.setAllowFAllocate(false);
    }

    @Override
    public void close(String store, Options options) {
        // The shared cache lives as long as the process.
    }
}
