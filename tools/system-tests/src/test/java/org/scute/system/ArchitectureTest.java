package org.scute.system;

import static com.tngtech.archunit.core.domain.JavaCall.Predicates.target;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.assignableTo;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.core.domain.properties.HasName.Predicates.nameMatching;
import static com.tngtech.archunit.core.domain.properties.HasOwner.Predicates.With.owner;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.library.Architectures;
import com.tngtech.archunit.library.dependencies.SliceAssignment;
import com.tngtech.archunit.library.dependencies.SliceIdentifier;
import com.tngtech.archunit.library.dependencies.SlicesRuleDefinition;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The science is plain Java, and the services know nothing of each other. */
class ArchitectureTest {
    private static final JavaClasses CODE = Compiled.in(RunningScute.HOME);
    private static final DescribedPredicate<JavaClass> SCIENCE = resideInAnyPackage(
                    "org.scute.numerics..",
                    "org.scute.events..",
                    "org.scute.river..",
                    "org.scute.ingest..",
                    "org.scute.genetics..",
                    "org.scute.demography..",
                    "org.scute.projection..")
            .and(DescribedPredicate.not(resideInAnyPackage(
                    "..api..", "..pipeline..", "org.scute.ingest.store..", "org.scute.ingest.export..")));

    @Test
    void theScienceUsesNoFramework() {
        noClasses()
                .that(SCIENCE)
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(
                        "io.quarkus..",
                        "io.smallrye..",
                        "jakarta..",
                        "org.apache.kafka..",
                        "org.hibernate..",
                        "java.sql..",
                        "org.scute.kit..")
                .check(CODE);
    }

    @Test
    void panacheHandlesWholeRowsAndNothingElse() {
        noClasses()
                .should()
                .callMethodWhere(target(nameMatching("count|update|deleteAll|getEntityManager"))
                        .and(target(owner(assignableTo("io.quarkus.hibernate.orm.panache.PanacheEntityBase")))))
                .check(CODE);
    }

    @Test
    void theScienceHasNoClockAndNoGlobalRandomState() {
        noClasses()
                .that(SCIENCE)
                .should()
                .callMethodWhere(target(nameMatching("now|currentTimeMillis|nanoTime|randomUUID")))
                .orShould()
                .callMethod(Math.class, "random")
                .orShould()
                .dependOnClassesThat()
                .haveNameMatching("java\\.time\\.Clock|java\\.util\\.Random|.*ThreadLocalRandom|.*SecureRandom")
                .check(CODE);
    }

    @Test
    void modulesDependOnEachOtherInOneDirectionOnly() {
        SlicesRuleDefinition.slices()
                .matching("org.scute.(*)..")
                .should()
                .beFreeOfCycles()
                .check(CODE);
        for (String service : List.of("ingest", "genetics", "demography", "projection", "gateway")) {
            classes()
                    .that()
                    .resideInAPackage("org.scute." + service + "..")
                    .should()
                    .onlyHaveDependentClassesThat()
                    .resideInAPackage("org.scute." + service + "..")
                    .check(CODE);
        }
    }

    @Test
    void theJobsOfAModuleDependOnEachOtherInOneDirectionOnly() {
        SlicesRuleDefinition.slices()
                .matching("org.scute.(*).(*)..")
                .should()
                .beFreeOfCycles()
                .check(CODE);
    }

    @Test
    void theGatewaysImportsRunOneWay() {
        String gateway = "org.scute.gateway.";
        DescribedPredicate<JavaClass> frame = resideInAnyPackage(gateway + "web", gateway + "web.view");
        Architectures.layeredArchitecture()
                .consideringOnlyDependenciesInLayers()
                .layer("access")
                .definedBy(gateway + "access", gateway + "audit")
                .layer("clients")
                .definedBy(
                        gateway + "inner",
                        gateway + "results",
                        gateway + "notify",
                        gateway + "operations",
                        gateway + "adoption")
                .layer("frame")
                .definedBy(frame)
                .layer("pages")
                .definedBy(resideInAnyPackage(gateway + "web..").and(DescribedPredicate.not(frame)))
                .layer("api")
                .definedBy(gateway + "api")
                .whereLayer("access")
                .mayNotAccessAnyLayer()
                .whereLayer("clients")
                .mayOnlyAccessLayers("access")
                .whereLayer("frame")
                .mayOnlyAccessLayers("access", "clients")
                .whereLayer("pages")
                .mayOnlyAccessLayers("access", "clients", "frame")
                .whereLayer("api")
                .mayOnlyAccessLayers("access", "clients")
                .ensureAllClassesAreContainedInArchitectureIgnoring(
                        DescribedPredicate.not(resideInAnyPackage(gateway + ".")))
                .check(CODE);
        SlicesRuleDefinition.slices()
                .matching(gateway + "(**)")
                .should()
                .beFreeOfCycles()
                .check(CODE);
    }

    @Test
    void theClassesOfThePageFrameFormNoCycle() {
        SlicesRuleDefinition.slices()
                .assignedFrom(new SliceAssignment() {
                    @Override
                    public SliceIdentifier getIdentifierOf(JavaClass type) {
                        return type.getPackageName().equals("org.scute.gateway.web")
                                ? SliceIdentifier.of(type.getName().replaceFirst("\\$.*", ""))
                                : SliceIdentifier.ignore();
                    }

                    @Override
                    public String getDescription() {
                        return "the classes of the page frame";
                    }
                })
                .should()
                .beFreeOfCycles()
                .check(CODE);
    }

    @Test
    void everyPackageIsNullMarked() {
        assertThat(CODE.stream()
                        .map(JavaClass::getPackage)
                        .distinct()
                        .filter(each -> !each.isAnnotatedWith("org.jspecify.annotations.NullMarked")))
                .isEmpty();
    }
}
