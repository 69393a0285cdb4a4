package org.cglab.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.StringWriter;
import java.util.List;
import java.util.regex.Pattern;

/** One run of the command line, within the test's own process. */
record Run(int code, String out, String err) {
    static Run of(List<String> args) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int code = Commands.run(args, new Terminal(out, err, false));
        return new Run(code, out.toString(), err.toString());
    }

    /** Splits as a shell would, knowing only double quotes. */
    static Run of(String line) {
        return of(Pattern.compile("\"([^\"]*)\"|\\S+")
                .matcher(line)
                .results()
                .map(word -> word.group(1) != null ? word.group(1) : word.group())
                .toList());
    }

    JsonNode json() throws IOException {
        assertThat(code).as(err).isZero();
        return new ObjectMapper().readTree(out);
    }
}
