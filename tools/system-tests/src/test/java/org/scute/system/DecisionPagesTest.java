package org.scute.system;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a manager reads first, and the decisions behind it. */
class DecisionPagesTest extends InBrowser {
    private static final int SCREEN_HEIGHT = 800;

    @ParameterizedTest
    @ValueSource(strings = {"growing-river", "failing-river", "black-lake", "fox-river", "unit-2"})
    void thePageIsShortAndItsFirstScreenAnswersFourQuestions(String river) {
        Page page = chromium.signedIn(admin.member("viewer"));
        page.setViewportSize(1280, SCREEN_HEIGHT);
        page.navigate("/populations/" + river);

        assertThat(page.innerText("body").split("\\s+", -1)).hasSizeLessThanOrEqualTo(600);
        assertThat(page.innerText("main")).doesNotContainPattern("[-−+]0\\.0%|\\d\\.\\d+ adults");
        assertThat(page.locator(".points li").count()).isLessThanOrEqualTo(3);
        assertThat(page.locator(".stats > div, figure").all())
                .hasSize(5)
                .extracting(Locator::boundingBox)
                .allMatch(box -> box.y + box.height <= SCREEN_HEIGHT);
    }

    @Test
    void theOverviewLeadsWithTheFailingRiverAndGivesAnAssumedTrendNoArrow() {
        Page page = chromium.signedIn(admin);
        assertThat(page.textContent("#attention")).contains("Failing River").doesNotContain("Growing River");

        page.navigate("/?find=failing");
        assertThat(page.locator("#populations .falling").count()).isOne();
        page.navigate("/?find=black");
        assertThat(page.locator("#populations :is(.falling, .rising)").count()).isZero();
        assertThat(page.innerText("[data-label='Last survey']")).isEqualTo("2013");
    }

    @Test
    void theKeyboardOpensAFoldAndATabAndEachHasItsAddress() {
        Page page = chromium.signedIn(admin);
        page.navigate("/populations/failing-river");
        assertThat(page.isVisible("#quote")).isFalse();
        page.press("summary", "Enter");
        assertThat(page.innerText("#quote")).contains("decline by", "No harvest is advised");

        page.press(".tabs a:text-is('Listing')", "Enter");
        page.waitForURL("**/failing-river/listing");
        // It has 834 adults.
        assertThat(page.innerText("tr:has-text('under 250 adults')")).contains("under 1%");
        page.navigate("/populations/failing-river#quote");
        page.locator("#quote").waitFor();
    }

    @ParameterizedTest
    @ValueSource(strings = {"harvest", "listing"})
    void anAssumedTrendGivesNoDecisionButTheDataThatWouldDo(String tab) {
        Page page = chromium.signedIn(admin);
        page.navigate("/populations/unit-2/" + tab);

        assertThat(page.innerText(".sections")).contains("Send captures");
        assertThat(page.locator("table, main form").count()).isZero();
    }

    @ParameterizedTest
    @ValueSource(strings = {"growing-river", "black-lake", "fox-river", "unit-2"})
    void thePageToSignIsOneSheet(String river) {
        Page page = chromium.signedIn(admin);
        page.navigate("/populations/" + river + "/report");
        page.evaluate("document.querySelectorAll('section:not(#summary)').forEach(each => each.remove())");

        assertThat(page.innerText("#summary")).contains("What can we take?", "Signature");
        assertThat(Chromium.sheets(page)).isOne();
    }
}
