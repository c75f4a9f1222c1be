package dev.headroom.app.web;

import com.fasterxml.jackson.databind.JsonNode;
import dev.headroom.app.figures.WhatIfCommand;
import dev.headroom.dashboard.Views;
import dev.headroom.quant.BadInputException;
import dev.headroom.quant.capital.explain.LevelMoves;
import dev.headroom.quant.capital.explain.WhatIf;
import dev.headroom.quant.engine.Engine;
import dev.headroom.quant.factor.ModelParameters;
import dev.headroom.quant.portfolio.Portfolio;
import dev.headroom.streaming.http.WriteRoute;
import dev.headroom.streaming.text.Json;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** {@code what-if} for a portfolio of the pipeline, on its latest markets. It publishes nothing. */
final class WhatIfRoute {
    private static final List<String> FIELDS =
            List.of("portfolio", "shiftBp", "widenBp", "downgrade", "grades", "move");
    private static final double BASIS_POINT = 1e-4;

    private final HeldPortfolios portfolios;
    private final Views views;

    WhatIfRoute(HeldPortfolios portfolios, Views views) {
        this.portfolios = portfolios;
        this.views = views;
    }

    /** One at a time, since a run takes every core. */
    synchronized WriteRoute.Reply answer(WriteRoute.Write write) {
        write.query().allowing();
        JsonNode request = Json.read(new String(write.body(), StandardCharsets.UTF_8), JsonNode.class);
        BadInputException.require(
                request != null && request.path("portfolio").isTextual(),
                "send a JSON object that names a portfolio, like {\"portfolio\": \"ID\", \"shiftBp\": -50}");
        WhatIf whatIf = whatIf(request);
        String id = request.path("portfolio").asText();
        Portfolio held = portfolios
                .find(id)
                .orElseThrow(() -> new BadInputException("there is no portfolio '" + id + "'; /api/scr lists them"));
        ModelParameters parameters = LiveParameters.of(held, views);
        WhatIf.Changed changed = whatIf.applyTo(parameters, held);
        return new WriteRoute.Reply(
                200,
                new WhatIfCommand.Comparison(
                        Engine.figure(parameters, held), Engine.figure(changed.parameters(), changed.portfolio())));
    }

    private static WhatIf whatIf(JsonNode request) {
        request.fieldNames()
                .forEachRemaining(name -> BadInputException.require(
                        FIELDS.contains(name), "'%s' is not one of the fields %s", name, FIELDS));
        double shiftBp = number(request, "shiftBp", 0);
        double widenBp = number(request, "widenBp", 0);
        double grades = number(request, "grades", 1);
        BadInputException.require(grades == Math.rint(grades), "grades must be a whole number");
        List<String> downgrades = texts(request, "downgrade");
        Map<String, Double> moves = moves(request);
        BadInputException.require(
                shiftBp != 0 || widenBp != 0 || !downgrades.isEmpty() || !moves.isEmpty(),
                "nothing is changed; give shiftBp, widenBp, move or downgrade");
        return new WhatIf(
                shiftBp * BASIS_POINT,
                widenBp * BASIS_POINT,
                downgrades,
                (int) grades,
                List.of(),
                new LevelMoves(moves));
    }

    /** As decimals, from percentages by name, or from the command's own NAME=PCT. */
    private static Map<String, Double> moves(JsonNode request) {
        Map<String, Double> moves = new TreeMap<>();
        JsonNode byName = request.path("move");
        if (byName.isObject()) {
            byName.fieldNames().forEachRemaining(name -> moves.put(name, number(byName, name, 0) / 100));
            return moves;
        }
        for (String move : texts(request, "move")) {
            BadInputException.require(
                    move.matches("[^=]+=[-+]?\\d+(\\.\\d+)?"),
                    "move: '%s' is not a name and a percentage; write it like equity=-25",
                    move);
            int equals = move.indexOf('=');
            moves.put(move.substring(0, equals), Double.parseDouble(move.substring(equals + 1)) / 100);
        }
        return moves;
    }

    private static double number(JsonNode object, String field, double absent) {
        if (!object.hasNonNull(field)) {
            return absent;
        }
        BadInputException.require(object.path(field).isNumber(), "%s must be a number, without quotes", field);
        return object.path(field).asDouble();
    }

    /** One text, or a list of them. */
    private static List<String> texts(JsonNode object, String field) {
        List<String> texts = new ArrayList<>();
        if (object.hasNonNull(field)) {
            JsonNode value = object.path(field);
            Iterable<JsonNode> items = value.isArray() ? value : List.of(value);
            for (JsonNode item : items) {
                BadInputException.require(item.isTextual(), "%s must be a text or a list of texts", field);
                texts.add(item.asText());
            }
        }
        return texts;
    }
}
