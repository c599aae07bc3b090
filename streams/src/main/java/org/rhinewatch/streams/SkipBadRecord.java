package org.rhinewatch.streams;

import java.util.Map;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.errors.RecordTooLargeException;
import org.apache.kafka.streams.errors.ErrorHandlerContext;
import org.apache.kafka.streams.errors.ProcessingExceptionHandler;
import org.apache.kafka.streams.errors.ProductionExceptionHandler;
import org.apache.kafka.streams.processor.api.Record;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * A record that a task cannot handle would fail again after every restart and stop its partition, so it is logged and
 * passed. A failure of Kafka or a store is not the record's fault, and still makes the task start again.
 */
public final class SkipBadRecord implements ProcessingExceptionHandler, ProductionExceptionHandler {
    private static final Logger LOG = LoggerFactory.getLogger(SkipBadRecord.class);

    @Override
    public ProcessingHandlerResponse handle(ErrorHandlerContext context, Record<?, ?> record, Exception problem) {
        if (problem instanceof KafkaException) {
            return ProcessingHandlerResponse.FAIL;
        }
        log(context, problem);
        return ProcessingHandlerResponse.CONTINUE;
    }

    @Override
    public ProductionExceptionHandlerResponse handle(
            ErrorHandlerContext context, ProducerRecord<byte[], byte[]> record, Exception problem) {
        if (problem instanceof RecordTooLargeException) {
            log(context, problem);
            return ProductionExceptionHandlerResponse.CONTINUE;
        }
        return ProductionExceptionHandlerResponse.RETRY;
    }

    private static void log(ErrorHandlerContext context, Exception problem) {
        LOG.error(
                "Record {} of {}-{} was passed over", context.offset(), context.topic(), context.partition(), problem);
    }

    @Override
    public void configure(Map<String, ?> settings) {}
}
