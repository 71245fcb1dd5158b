package org.productgraph.app.console;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class KeywordsTest {
  @Test
  void optionsBecomeKeywordsButLabelsStay() {
    assertThat(Keywords.replaceOptions("'--north' needs --max-iterations or --log1p, not a--b."))
        .isEqualTo("'--north' needs `max_iterations` or `log1p`, not a--b.");
    assertThat(Keywords.replaceOptions("Use method=\"pgl\" distance={\"a\": \"rank\"}"))
        .isEqualTo("Use method=\"pgl\", distance={\"a\": \"rank\"}");
  }

  @Test
  void valuesAreWrittenInPython() {
    assertThat(Keywords.argument("--date-order", "dmy")).isEqualTo("date_order=\"dmy\"");
    assertThat(Keywords.argument("--missing", "-999")).isEqualTo("missing=-999");
    assertThat(Keywords.argument("--distance", "site=rank:trend=remove"))
        .isEqualTo("distance={\"site\": \"rank:trend=remove\"}");
    assertThat(Keywords.argument("--method", "direct:smallest=0.2"))
        .isEqualTo("method=\"direct:smallest=0.2\"");
  }
}
