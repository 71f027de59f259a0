package org.scute.system;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.scute.events.Topics;

/** The topics of a stack that the test itself started, reached with the settings in its data folder. */
final class StackTopics {
    private final Map<String, Object> client;

    StackTopics(RunningScute stack) throws IOException {
        Properties broker = new Properties();
        broker.load(new StringReader(Files.readString(stack.data().resolve("kafka/server.properties"))));
        client = Map.of(
                "bootstrap.servers",
                broker.getProperty("listeners").replaceAll("CLIENT://|,.*", ""),
                "security.protocol",
                "SASL_PLAINTEXT",
                "sasl.mechanism",
                "PLAIN",
                "sasl.jaas.config",
                broker.getProperty("listener.name.client.plain.sasl.jaas.config"));
    }

    List<ConsumerRecord<byte[], byte[]>> read(String topic) {
        try (KafkaConsumer<byte[], byte[]> consumer =
                new KafkaConsumer<>(client, new ByteArrayDeserializer(), new ByteArrayDeserializer())) {
            List<TopicPartition> partitions = consumer.partitionsFor(topic).stream()
                    .map(each -> new TopicPartition(topic, each.partition()))
                    .toList();
            consumer.assign(partitions);
            consumer.seekToBeginning(partitions);
            Map<TopicPartition, Long> ends = consumer.endOffsets(partitions);
            List<ConsumerRecord<byte[], byte[]>> all = new ArrayList<>();
            while (partitions.stream().anyMatch(each -> consumer.position(each) < ends.get(each))) {
                consumer.poll(Duration.ofMillis(200)).forEach(all::add);
            }
            return all;
        }
    }

    /** The names of the instances in a consumer group. */
    List<String> instances(String group) throws Exception {
        try (Admin admin = Admin.create(client)) {
            return admin.describeConsumerGroups(List.of(group)).all().get().get(group).members().stream()
                    .flatMap(member -> member.groupInstanceId().stream())
                    .toList();
        }
    }

    /** Sends every event of every topic again, the newest first. */
    void redeliverBackwards() {
        List<ProducerRecord<byte[], byte[]>> again = new ArrayList<>();
        Topics.ALL.forEach(topic -> read(topic.name())
                .forEach(event -> again.add(
                        new ProducerRecord<>(event.topic(), null, event.key(), event.value(), event.headers()))));
        Collections.reverse(again);
        send(again);
    }

    void send(List<ProducerRecord<byte[], byte[]>> events) {
        try (KafkaProducer<byte[], byte[]> producer =
                new KafkaProducer<>(client, new ByteArraySerializer(), new ByteArraySerializer())) {
            events.forEach(producer::send);
        }
    }
}
