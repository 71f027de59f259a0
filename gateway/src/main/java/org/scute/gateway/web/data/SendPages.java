package org.scute.gateway.web.data;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import org.jboss.resteasy.reactive.server.multipart.FormValue;
import org.jboss.resteasy.reactive.server.multipart.MultipartFormDataInput;
import org.jspecify.annotations.Nullable;
import org.scute.gateway.inner.Body;
import org.scute.gateway.inner.Rule;
import org.scute.gateway.web.Allows;
import org.scute.gateway.web.Services;
import org.scute.gateway.web.Visit;
import org.scute.gateway.web.view.Block;
import org.scute.gateway.web.view.Cell;
import org.scute.gateway.web.view.Field;
import org.scute.gateway.web.view.Form;
import org.scute.gateway.web.view.Labels;
import org.scute.gateway.web.view.Screen;
import org.scute.gateway.web.view.Section;
import org.scute.gateway.web.view.Table;
import org.scute.gateway.web.view.Typed;
import org.scute.gateway.web.view.Words;
import org.scute.kit.http.Problem;
import org.scute.kit.http.ProblemException;
import org.scute.kit.http.Problems;
import org.scute.kit.http.Role;
import org.scute.kit.json.Json;
import org.scute.numerics.Refusal;

/** The file stays in the browser, which sends it again with each correction; so no gateway holds it in between. */
@Path("/")
@Allows(Role.SUBMITTER)
public class SendPages {
    private static final String TRIAL = "&dryRun=true&skipBadRows=true";
    private static final Field SAVE_AS = Field.text(
            "saveAs",
            "Save these options as a profile",
            "A name, such as spring-survey, for the next file like this. One of the same name is replaced.");

    /** Tells which file the form's options were given for. */
    private static final Field CHOSEN = Field.text("chosen", "", "").as("hidden");
    /** What holds for the next file too. Its units and columns may well differ, so they are asked afresh. */
    private static final Set<String> OF_ANY_FILE =
            Set.of("kind", "population", "area", "baseline", "replaces", "profile", "embargoUntil");

    private final Visit visit;

    SendPages(Visit visit) {
        this.visit = visit;
    }

    /**
     * @param findings what the dry run found; empty before there is one
     * @param saving the field that names a profile, once there are options to save
     */
    public record Sending(
            String kind,
            String replaces,
            List<Form.Input> destination,
            List<Form.Input> columns,
            List<Form.Input> options,
            boolean optionsOpen,
            @Nullable String error,
            List<Block> findings,
            long badRows,
            boolean skipBadRows,
            List<Form.Input> questions,
            List<Form.Input> saving)
            implements Block {
        /** @deprecated Give the questions and the fields for saving too. */
        @Deprecated
        public Sending(
                String kind,
                String replaces,
                List<Form.Input> destination,
                List<Form.Input> columns,
                List<Form.Input> options,
                boolean optionsOpen,
                @Nullable String error,
                List<Block> findings,
                long badRows,
                boolean skipBadRows) {
            this(
                    kind,
                    replaces,
                    destination,
                    columns,
                    options,
                    optionsOpen,
                    error,
                    findings,
                    badRows,
                    skipBadRows,
                    List.of(),
                    List.of());
        }
    }

    @GET
    @Path("send")
    public Response form(@Context UriInfo address) {
        return visit.show(screen(inheriting(Typed.of(address.getQueryParameters())), null, null));
    }

    /** A replacement starts from the destination and the options of the file that it replaces. */
    private Typed inheriting(Typed asked) {
        Map<String, String> values = new TreeMap<>(asked.values());
        if (asked.has("replaces")) {
            JsonNode old =
                    visit.services().get(Services.path("submissions/%s", asked.text("replaces")), JsonNode.class);
            Stream.concat(
                            old.path("options").propertyStream(),
                            old.propertyStream()
                                    .filter(each -> Set.of("kind", "population", "area", "baseline", "embargoUntil")
                                            .contains(each.getKey())))
                    .filter(each ->
                            each.getValue().isTextual() || each.getValue().isNumber())
                    .forEach(each -> values.put(each.getKey(), each.getValue().asText()));
        }
        return new Typed(values);
    }

    private Typed forFile(Typed given, String stamp) {
        Map<String, String> values = new TreeMap<>(given.values());
        if (given.has(CHOSEN.name()) && !given.text(CHOSEN.name()).equals(stamp)) {
            values.keySet().retainAll(OF_ANY_FILE);
            inheriting(new Typed(Map.copyOf(values))).values().forEach(values::putIfAbsent);
        }
        values.put(CHOSEN.name(), stamp);
        return new Typed(values);
    }

    private static String stamp(FormValue file) throws IOException {
        try (CheckedInputStream bytes =
                new CheckedInputStream(file.getFileItem().getInputStream(), new CRC32())) {
            return bytes.transferTo(OutputStream.nullOutputStream()) + "-"
                    + bytes.getChecksum().getValue();
        }
    }

    @POST
    @Path("send")
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    public Response send(MultipartFormDataInput parts, @QueryParam("confirm") boolean confirm) throws IOException {
        Map<String, List<String>> values = new TreeMap<>();
        parts.getValues()
                .forEach((name, given) -> values.put(
                        name,
                        given.stream()
                                .filter(value -> !value.isFileItem())
                                .map(FormValue::getValue)
                                .toList()));
        Typed given = Typed.of(values);
        Typed answered = Answers.applied(
                given,
                option -> given.has("profile")
                        ? visit.services()
                                .get(Services.path("profiles/%s", given.text("profile")), JsonNode.class)
                                .path("options")
                                .path(option)
                                .asText("")
                        : "");
        FormValue file = parts.getValues().getOrDefault("file", List.of()).stream()
                .filter(value -> value.isFileItem()
                        && !requireNonNullElse(value.getFileName(), "").isEmpty())
                .findFirst()
                .orElse(null);
        if (file == null) {
            return visit.show(screen(answered, null, null));
        }
        Typed typed = forFile(answered, stamp(file));
        boolean seen = given.text(CHOSEN.name()).equals(typed.text(CHOSEN.name()));
        try (InputStream in = file.getFileItem().getInputStream();
                Body body = Body.of(in, MediaType.APPLICATION_OCTET_STREAM, Rule.LARGEST_BODY)) {
            BiFunction<Typed, String, Submission> post = (with, more) -> visit.services()
                    .send("POST", "submissions?" + sendingForm(with).query(file.getFileName()) + more, body)
                    .read(Submission.class);
            Problem refused = null;
            if (confirm && (seen || !given.has(CHOSEN.name()))) {
                try {
                    return confirmed(typed, post);
                } catch (ProblemException | Refusal fault) {
                    refused = Problems.of(fault);
                }
            }
            return tried(typed, post, refused, !seen && typed.has("replaces"));
        }
    }

    private Response confirmed(Typed typed, BiFunction<Typed, String, Submission> post) {
        if (typed.has(SAVE_AS.name())) {
            ObjectNode used = requireNonNull(post.apply(typed, TRIAL).options());
            visit.services()
                    .send(
                            "PUT",
                            Services.path("profiles/%s", typed.text(SAVE_AS.name())),
                            Body.json(used.without("skipBadRows")))
                    .successBytes();
        }
        return visit.goTo("/files/"
                + post.apply(typed, typed.has("skipBadRows") ? "&skipBadRows=true" : "")
                        .id());
    }

    private SendingForm sendingForm(Typed typed) {
        return new SendingForm(typed, visit.services().all("kinds", KindOfFile.class));
    }

    /** @param inherited whether the columns were named for the file that this one replaces, whose headers it may lack */
    private Response tried(
            Typed typed, BiFunction<Typed, String, Submission> post, @Nullable Problem refused, boolean inherited) {
        try {
            return visit.show(screen(typed, post.apply(typed, TRIAL), refused));
        } catch (ProblemException | Refusal fault) {
            Problem problem = Problems.of(fault);
            Typed fewer = Answers.withoutColumns(
                    typed,
                    item -> inherited && problem.detail().contains("names \"" + Answers.header(item) + "\", which"));
            return fewer.equals(typed)
                    ? visit.show(problem.status(), screen(typed, null, problem))
                    : tried(fewer, post, refused, true);
        }
    }

    private String lead(Typed typed) {
        if (!typed.has("replaces")) {
            return "Send your spreadsheet as it is. Nothing is stored until you confirm.";
        }
        Submission old =
                visit.services().get(Services.path("submissions/%s", typed.text("replaces")), Submission.class);
        return "Once you confirm, the new file counts in place of %s, which %s sent for %s on %s."
                .formatted(old.title(), old.agency(), old.destination(), Words.time(old.receivedAt()));
    }

    private Screen screen(Typed typed, @Nullable Submission trial, @Nullable Problem problem) {
        SendingForm sending = sendingForm(typed);
        UnaryOperator<String> worded = message -> Labels.ofOptions(sending.options(), message);
        List<Field> questions = Answers.fields(
                worded,
                requireNonNullElse(
                        problem != null ? problem.questions() : trial != null ? trial.questions() : null, List.of()));
        String refusal = problem == null
                ? null
                : "open-questions".equals(problem.code())
                        ? "The file leaves some things open. Answer these, and it can be read."
                        : worded.apply(Labels.withoutRoutes(problem.detail()));
        List<Field> destination = Stream.concat(
                        sending
                                .destination(register -> visit.services().all(register, SendingForm.Named.class))
                                .stream(),
                        Stream.of(CHOSEN))
                .toList();
        List<Field> options = sending.options();
        Form blank = Form.post(
                "/send",
                "",
                Stream.concat(destination.stream(), options.stream()).toList());
        List<Form.Input> inputs = blank.filled(typed).faulted(pointer(problem)).inputs();
        List<Field> columns = sending.columns(trial == null ? sending.chosenColumns() : trial.columns());
        Sending block = new Sending(
                sending.kind(),
                typed.text("replaces"),
                inputs.subList(0, destination.size()),
                Form.post("/send", "", columns).filled(typed).inputs(),
                inputs.subList(destination.size(), inputs.size()),
                refusal != null || options.stream().anyMatch(option -> typed.has(option.name())),
                refusal,
                trial == null
                        ? List.of()
                        : List.of(
                                trial.counts(),
                                new NamedFiles(visit.services(), trial.warnings())
                                        .warnings(trial.warnings().stream()
                                                .map(worded)
                                                .toList()),
                                trial.badRows(worded),
                                preview(trial)),
                trial == null ? 0 : trial.skippedRows(),
                typed.has("skipBadRows"),
                Form.post("/send", "", questions).inputs(),
                trial != null
                                && Stream.concat(options.stream(), columns.stream())
                                        .anyMatch(field -> typed.has(field.name()))
                        ? Form.post("/send", "", List.of(SAVE_AS)).filled(typed).inputs()
                        : List.of());
        return Screen.of(
                typed.has("replaces") ? "Replace a file" : "Send data", lead(typed), Section.of("send", "", block));
    }

    /** A pointer for the field that a refusal asks for. The refusal itself stands above the fields. */
    private static @Nullable Problem pointer(@Nullable Problem problem) {
        return problem == null || problem.field() == null
                ? null
                : Problem.of(Refusal.invalid(problem.field(), "is needed: see above."));
    }

    private static Table preview(Submission trial) {
        List<JsonNode> records = requireNonNullElse(trial.records(), List.<JsonNode>of()).stream()
                .limit(8)
                .toList();
        List<String> names = records.stream()
                .flatMap(JsonNode::propertyStream)
                .filter(each -> !text(each.getValue()).isEmpty())
                .map(Map.Entry::getKey)
                .distinct()
                .toList();
        return Table.of(
                "The first records, as they would be stored",
                names.stream()
                        .map(name -> Words.label(name).replaceFirst(" (mm|kg)$", " ($1)"))
                        .toList(),
                records,
                each -> names.stream()
                        .map(name -> Cell.of(text(each.path(name))))
                        .toList());
    }

    private static String text(JsonNode value) {
        if (value.isArray()) {
            return value.valueStream().limit(4).map(SendPages::text).collect(Collectors.joining(", "))
                    + (value.size() > 4 ? "…" : "");
        }
        if (value.isObject()) {
            return value.propertyStream()
                    .map(each -> each.getKey() + " " + text(each.getValue()))
                    .collect(Collectors.joining(", "));
        }
        return Json.plain(value);
    }
}
