package org.rhinewatch.streams;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.Instant;
import java.util.Map;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.errors.RecordTooLargeException;
import org.apache.kafka.streams.errors.ErrorHandlerContext;
import org.apache.kafka.streams.errors.ProcessingExceptionHandler;
import org.apache.kafka.streams.errors.ProductionExceptionHandler;
import org.apache.kafka.streams.processor.api.Record;
import org.rhinewatch.core.result.Rejection;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * A record that a task cannot handle would fail again after every restart and stop its partition, so it is rejected and
 * passed. A failure of Kafka or a store is not the record's fault, and still makes the task start again.
 */
public final class SkipBadRecord implements ProcessingExceptionHandler, ProductionExceptionHandler {
    /** The setting that holds the {@link Outlet}. */
    static final String OUTLET = "rhinewatch.rejections";

    private static final Logger LOG = LoggerFactory.getLogger(SkipBadRecord.class);

    interface Outlet {
        void take(Rejection rejection);
    }

    private Outlet outlet = rejection -> {};

    @Override
    public ProcessingHandlerResponse handle(ErrorHandlerContext context, Record<?, ?> record, Exception problem) {
        if (problem instanceof KafkaException) {
            return ProcessingHandlerResponse.FAIL;
        }
        reject(context, problem);
        return ProcessingHandlerResponse.CONTINUE;
    }

    @Override
    public ProductionExceptionHandlerResponse handle(
            ErrorHandlerContext context, ProducerRecord<byte[], byte[]> record, Exception problem) {
        if (problem instanceof RecordTooLargeException) {
            reject(context, problem);
            return ProductionExceptionHandlerResponse.CONTINUE;
        }
        return ProductionExceptionHandlerResponse.RETRY;
    }

    private void reject(ErrorHandlerContext context, Exception problem) {
        byte[] key = context.sourceRawKey();
        outlet.take(Rejection.of(
                key == null ? null : new String(key, UTF_8),
                context.sourceRawValue(),
                Instant.now(),
                "it could not be processed: " + problem));
        LOG.error(
                "Record {} of {}-{} was passed over", context.offset(), context.topic(), context.partition(), problem);
    }

    @Override
    public void configure(Map<String, ?> settings) {
        if (settings.get(OUTLET) instanceof Outlet given) {
            outlet = given;
        }
    }
}
