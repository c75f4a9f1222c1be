package dev.headroom.streaming.service;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.kafka.streams.processor.TaskId;
import org.apache.kafka.streams.processor.assignment.ApplicationState;
import org.apache.kafka.streams.processor.assignment.KafkaStreamsAssignment;
import org.apache.kafka.streams.processor.assignment.KafkaStreamsAssignment.AssignedTask;
import org.apache.kafka.streams.processor.assignment.KafkaStreamsState;
import org.apache.kafka.streams.processor.assignment.ProcessId;
import org.apache.kafka.streams.processor.assignment.TaskAssignor;

/**
 * Spreads the tasks of each stage evenly over the instances of a service. Public for Kafka's reflection only.
 *
 * <p>Kafka's own assignor balances the number of tasks, so the instance with the light scheduling task may be given no
 * scenarios at all. Here each stage is dealt out by itself, and a task stays where it was if its share allows.
 */
public final class StageAssignor implements TaskAssignor {
    @Override
    public TaskAssignment assign(ApplicationState application) {
        List<KafkaStreamsState> instances =
                List.copyOf(application.kafkaStreamsStates(false).values());
        Map<ProcessId, KafkaStreamsAssignment> assignments = new HashMap<>();
        for (KafkaStreamsState instance : instances) {
            assignments.put(instance.processId(), KafkaStreamsAssignment.of(instance.processId(), Set.of()));
        }
        Map<Integer, List<TaskId>> stages =
                application.allTasks().keySet().stream().sorted().collect(Collectors.groupingBy(TaskId::subtopology));
        for (List<TaskId> stage : stages.values()) {
            deal(stage, instances)
                    .forEach((task, owner) -> assignments.computeIfPresent(owner.processId(), (id, assignment) -> {
                        assignment.assignTask(new AssignedTask(task, AssignedTask.Type.ACTIVE));
                        return assignment;
                    }));
        }
        return new TaskAssignment(assignments.values());
    }

    private static Map<TaskId, KafkaStreamsState> deal(List<TaskId> stage, List<KafkaStreamsState> instances) {
        List<KafkaStreamsState> seats = seats(stage, instances);
        Map<TaskId, KafkaStreamsState> owners = new HashMap<>();
        for (TaskId task : stage) {
            seats.stream().filter(seat -> had(seat, task)).findFirst().ifPresent(seat -> {
                owners.put(task, seat);
                seats.remove(seat);
            });
        }
        stage.forEach(task -> owners.computeIfAbsent(task, unused -> seats.remove(0)));
        return owners;
    }

    private static boolean had(KafkaStreamsState instance, TaskId task) {
        Set<TaskId> previous = instance.previousActiveTasks();
        return previous.contains(task);
    }

    /** One seat for each task: the instances take turns, thread by thread, led by those that had most of the stage. */
    private static List<KafkaStreamsState> seats(List<TaskId> stage, List<KafkaStreamsState> instances) {
        List<KafkaStreamsState> order = instances.stream()
                .sorted(Comparator.comparingLong((KafkaStreamsState instance) -> -stage.stream()
                                .filter(task -> had(instance, task))
                                .count())
                        .thenComparing(KafkaStreamsState::processId))
                .toList();
        int mostThreads = order.stream()
                .mapToInt(KafkaStreamsState::numProcessingThreads)
                .max()
                .orElseThrow();
        List<KafkaStreamsState> seats = new ArrayList<>();
        for (int turn = 0; seats.size() < stage.size(); turn++) {
            for (KafkaStreamsState instance : order) {
                if (turn % mostThreads < instance.numProcessingThreads() && seats.size() < stage.size()) {
                    seats.add(instance);
                }
            }
        }
        return seats;
    }
}
