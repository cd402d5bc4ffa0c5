package org.hfsworkbench.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.List;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.hfsworkbench.Workbench;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.problem.InstanceBuilder;
import org.hfsworkbench.problem.Unit;
import org.hfsworkbench.problem.WallClock;
import org.hfsworkbench.solver.Budget;
import org.hfsworkbench.testing.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

class SvgGanttTest {
    @TempDir
    Path folder;

    private Document draw(Instance instance) throws Exception {
        Workbench.writeGantt(
                instance, Workbench.solver("sptch").solve(instance, Budget.defaults(), 1), folder.resolve("chart.svg"));
        return DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(folder.resolve("chart.svg").toFile());
    }

    private static List<Element> elements(NodeList nodes) {
        return IntStream.range(0, nodes.getLength())
                .mapToObj(i -> (Element) nodes.item(i))
                .toList();
    }

    private static List<Element> layer(Document chart, String name, String tag) {
        return elements(elements(chart.getElementsByTagName("g")).stream()
                .filter(group -> group.getAttribute("class").equals(name))
                .findFirst()
                .orElseThrow()
                .getElementsByTagName(tag));
    }

    @Test
    void everyOperationSetupAndLagIsDrawnToScale() throws Exception {
        Document chart = draw(Samples.example());
        assertThat(layer(chart, "setups", "rect")).hasSize(8);
        assertThat(layer(chart, "lags", "path")).hasSize(4);
        assertThat(layer(chart, "operations", "rect").stream()
                        .map(bar -> Math.round(Double.parseDouble(bar.getAttribute("width")) * 34 / 780)))
                .containsExactly(1L, 2L, 3L, 6L, 2L, 2L, 2L, 4L);
    }

    @Test
    void namesAppearAsTypedAndAFamilyHasOneColour() throws Exception {
        Document chart = draw(Samples.awkwardShop());
        assertThat(elements(chart.getElementsByTagName("text")).stream().map(Element::getTextContent))
                .containsAll(Samples.AWKWARD_NAMES)
                .contains("<img src=x>", "烤\"");
        assertThat(layer(chart, "operations", "rect").stream()
                        .map(bar -> bar.getAttribute("fill"))
                        .distinct())
                .hasSize(3);
    }

    @Test
    void aLabelThatDoesNotFitIsLeftOutAndControlCharactersDoNoHarm() throws Exception {
        InstanceBuilder shop = Instance.builder("a\1b\uD800");
        shop.stage("S", 1);
        shop.job("wide", 1000);
        shop.job("narrow", 1);
        assertThat(layer(draw(shop.build()), "operations", "text").stream().map(Element::getTextContent))
                .containsExactly("wide");
    }

    @Test
    void clockTicksFallOnRoundTimesAndNameEachNewDay() {
        WallClock clock = new WallClock(LocalDateTime.of(2027, 1, 4, 22, 10), Unit.MINUTES);
        assertThat(Axis.clockTicks(clock, 0, 200, 4))
                .containsExactly(
                        new Axis.Tick(50, "4 Jan 23:00"),
                        new Axis.Tick(110, "5 Jan 00:00"),
                        new Axis.Tick(170, "01:00"));
    }
}
