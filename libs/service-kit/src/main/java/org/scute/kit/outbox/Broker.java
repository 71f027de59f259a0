package org.scute.kit.outbox;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import io.quarkus.runtime.StartupEvent;
import io.smallrye.common.annotation.Identifier;
import jakarta.annotation.PreDestroy;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.inject.Default;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.AdminClientConfig;
import org.apache.kafka.clients.admin.DescribeClusterOptions;
import org.apache.kafka.clients.admin.DescribeTopicsOptions;
import org.apache.kafka.clients.admin.ListConsumerGroupOffsetsOptions;
import org.apache.kafka.clients.admin.ListOffsetsOptions;
import org.apache.kafka.clients.admin.ListTopicsOptions;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.clients.admin.OffsetSpec;
import org.apache.kafka.clients.admin.RecordsToDelete;
import org.apache.kafka.clients.admin.TopicListing;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.common.KafkaFuture;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.errors.TopicExistsException;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.eclipse.microprofile.health.HealthCheck;
import org.eclipse.microprofile.health.HealthCheckResponse;
import org.eclipse.microprofile.health.Readiness;
import org.scute.events.Topic;
import org.scute.events.Topics;

/** Creates the topics, with no expiry, before anything is sent or read; and reports on the broker. */
@Singleton
@Default
@Readiness
public class Broker implements HealthCheck {
    private static final int BEFORE_THE_CHANNELS_CONNECT = 1;
    private static final int PATIENCE_MILLIS = 10_000;

    private final Admin admin;
    private final int partitions;
    private volatile Map<String, String> topicIds = Map.of();

    Broker(
            @Identifier("default-kafka-broker") Map<String, Object> settings,
            @ConfigProperty(name = "scute.partitions", defaultValue = "4") int partitions) {
        Map<String, Object> known = new HashMap<>(settings);
        known.keySet().retainAll(AdminClientConfig.configNames());
        this.admin = Admin.create(known);
        this.partitions = partitions;
    }

    /** @param read the offset of the first event that a group has not acknowledged */
    public record Progress(TopicPartition partition, long read, long end) {}

    void createTopics(@Observes @Priority(BEFORE_THE_CHANNELS_CONNECT) StartupEvent event)
            throws InterruptedException, ExecutionException {
        Set<String> present = admin.listTopics().names().get();
        List<NewTopic> missing = Topics.ALL.stream()
                .filter(topic -> !present.contains(topic.name()))
                .map(this::definition)
                .toList();
        for (KafkaFuture<Void> creation : admin.createTopics(missing).values().values()) {
            try {
                creation.get();
            } catch (ExecutionException e) {
                if (!(e.getCause() instanceof TopicExistsException)) {
                    throw e;
                }
            }
        }
        // A new topic takes a moment to be listed.
        topicIds = listTopicIds();
        for (int tries = 0; topicIds.size() < Topics.ALL.size(); tries++) {
            if (tries == 300) {
                throw new IllegalStateException("The broker does not list every topic. Check this user's rights.");
            }
            Thread.sleep(200);
            topicIds = listTopicIds();
        }
    }

    /** A broker drops superseded events only from segments that are full, so those are small. */
    private NewTopic definition(Topic<?> topic) {
        return new NewTopic(topic.name(), Optional.of(partitions), Optional.empty())
                .configs(
                        topic.compacted()
                                ? Map.of("retention.ms", "-1", "cleanup.policy", "compact", "segment.bytes", "2097152")
                                : Map.of("retention.ms", "-1", "cleanup.policy", "delete"));
    }

    /** Each topic's id, by its name, as this process found it. A topic that is made again gets another. */
    public Map<String, String> topicIds() {
        return topicIds;
    }

    boolean hasLostTopics() {
        return !listTopicIds().equals(topicIds);
    }

    private Map<String, String> listTopicIds() {
        return await(admin.listTopics(new ListTopicsOptions().timeoutMs(PATIENCE_MILLIS))
                        .listings())
                .stream()
                .filter(listed ->
                        Topics.ALL.stream().anyMatch(topic -> topic.name().equals(listed.name())))
                .collect(toMap(TopicListing::name, listed -> listed.topicId().toString()));
    }

    /** How far a consumer group has come in each partition of some topics. */
    public List<Progress> progress(String group, List<String> topics) {
        List<TopicPartition> all = partitionsOf(topics);
        Map<TopicPartition, Long> starts = offsets(all, OffsetSpec.earliest());
        Map<TopicPartition, Long> ends = offsets(all, OffsetSpec.latest());
        Map<TopicPartition, OffsetAndMetadata> acknowledged = await(
                admin.listConsumerGroupOffsets(group, new ListConsumerGroupOffsetsOptions().timeoutMs(PATIENCE_MILLIS))
                        .partitionsToOffsetAndMetadata());
        return all.stream()
                .map(partition -> {
                    OffsetAndMetadata read = acknowledged.get(partition);
                    return new Progress(
                            partition,
                            Math.max(requireNonNull(starts.get(partition)), read == null ? 0 : read.offset()),
                            requireNonNull(ends.get(partition)));
                })
                .toList();
    }

    /**
     * Notes where the topics that are not compacted now end.
     *
     * @return the step that deletes their events up to there, once all of it has been published again
     */
    public Runnable markSuperseded() {
        List<String> topics = Topics.ALL.stream()
                .filter(topic -> !topic.compacted())
                .map(Topic::name)
                .toList();
        Map<TopicPartition, RecordsToDelete> old =
                offsets(partitionsOf(topics), OffsetSpec.latest()).entrySet().stream()
                        .collect(toMap(Map.Entry::getKey, end -> RecordsToDelete.beforeOffset(end.getValue())));
        return () -> await(admin.deleteRecords(old).all());
    }

    /** Deletes a topic's events that a group has acknowledged. That group must be its only reader. */
    public void deleteRead(String group, Topic<?> topic) {
        await(admin.deleteRecords(progress(group, List.of(topic.name())).stream()
                        .collect(toMap(Progress::partition, each -> RecordsToDelete.beforeOffset(each.read()))))
                .all());
    }

    private List<TopicPartition> partitionsOf(List<String> topics) {
        return await(admin.describeTopics(topics, new DescribeTopicsOptions().timeoutMs(PATIENCE_MILLIS))
                        .allTopicNames())
                .values()
                .stream()
                .flatMap(topic ->
                        topic.partitions().stream().map(each -> new TopicPartition(topic.name(), each.partition())))
                .toList();
    }

    private Map<TopicPartition, Long> offsets(List<TopicPartition> all, OffsetSpec which) {
        return await(admin.listOffsets(
                                all.stream().collect(toMap(partition -> partition, partition -> which)),
                                new ListOffsetsOptions().timeoutMs(PATIENCE_MILLIS))
                        .all())
                .entrySet()
                .stream()
                .collect(toMap(Map.Entry::getKey, found -> found.getValue().offset()));
    }

    private static <T> T await(KafkaFuture<T> answer) {
        return answer.toCompletionStage().toCompletableFuture().join();
    }

    @Override
    public HealthCheckResponse call() {
        try {
            admin.describeCluster(new DescribeClusterOptions().timeoutMs(2000))
                    .nodes()
                    .get();
            return HealthCheckResponse.up("Kafka");
        } catch (ExecutionException e) {
            return HealthCheckResponse.down("Kafka");
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return HealthCheckResponse.down("Kafka");
        }
    }

    @PreDestroy
    void close() {
        admin.close(Duration.ZERO);
    }
}
