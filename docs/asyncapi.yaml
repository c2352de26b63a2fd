asyncapi: 3.0.0
info:
  title: Gradewatch events
  version: "1"
  description: |
    Events are CloudEvents 1.0 in binary mode: the attributes are Kafka headers, and the value is JSON.
    An event may arrive twice, always under the same ce_id, and in any order. An absent value has no key.
    Later releases may add keys and types. Units are inch-pound, and are the suffix of a key.
defaultContentType: application/json

servers:
  compose:
    host: kafka:9092
    protocol: kafka
    description: The broker of docker-compose.yml. Elsewhere it is the setting GRADEWATCH_KAFKA.

channels:
  specimens:
    address: gradewatch.specimens
    description: Keyed by series, or by sample when there is none. Derivation and monitoring read it.
    messages:
      specimensArchived: {$ref: "#/components/messages/specimensArchived"}
      sampleClosed: {$ref: "#/components/messages/sampleClosed"}
      specimenVoided: {$ref: "#/components/messages/specimenVoided"}
      specimenRestored: {$ref: "#/components/messages/specimenRestored"}
      specimenCorrected: {$ref: "#/components/messages/specimenCorrected"}
      seriesPlanned: {$ref: "#/components/messages/seriesPlanned"}
  designValues:
    address: gradewatch.design-values
    description: Keyed by study or product. Monitoring reads it.
    messages:
      versionPublished: {$ref: "#/components/messages/versionPublished"}
      productVersionPublished: {$ref: "#/components/messages/productVersionPublished"}
  verdicts:
    address: gradewatch.verdicts
    description: Keyed by program or production line. Derivation reads the evaluations, and ingest the dates.
    messages:
      verdictGiven: {$ref: "#/components/messages/verdictGiven"}
      sampleDated: {$ref: "#/components/messages/sampleDated"}
      productionEvaluated: {$ref: "#/components/messages/productionEvaluated"}
  alerts:
    address: gradewatch.alerts
    description: Keyed by program or production line, or else by the alert's id. Reporting reads it.
    messages:
      alertRaised: {$ref: "#/components/messages/alertRaised"}
  signOffs:
    address: gradewatch.sign-offs
    description: Keyed by study, product or program. Monitoring and reporting read it.
    messages:
      signedOff: {$ref: "#/components/messages/signedOff"}
  deletions:
    address: gradewatch.deletions
    description: Keyed by the name of the sample, series or study. Every service reads it.
    messages:
      deletionStep: {$ref: "#/components/messages/deletionStep"}
      deletionAnswered: {$ref: "#/components/messages/deletionAnswered"}
  revokedTokens:
    address: gradewatch.revoked-tokens
    description: Keyed by token id or person, and compacted. Every service reads it.
    messages:
      personDisabled: {$ref: "#/components/messages/personDisabled"}
      tokenRevoked: {$ref: "#/components/messages/tokenRevoked"}
  audit:
    address: gradewatch.audit
    description: Keyed by subject, with one partition. Reporting chains these into the audit trail.
    messages:
      changeRecorded: {$ref: "#/components/messages/changeRecorded"}

operations:
  publishSpecimens: {action: send, summary: Ingest sends these., channel: {$ref: "#/channels/specimens"}}
  publishDesignValues: {action: send, summary: Derivation sends these., channel: {$ref: "#/channels/designValues"}}
  publishVerdicts: {action: send, summary: Monitoring sends these., channel: {$ref: "#/channels/verdicts"}}
  publishAlerts: {action: send, summary: Derivation and monitoring send these., channel: {$ref: "#/channels/alerts"}}
  publishSignOffs: {action: send, summary: Derivation and monitoring send these., channel: {$ref: "#/channels/signOffs"}}
  publishDeletions: {action: send, summary: "Ingest, derivation and monitoring send these.", channel: {$ref: "#/channels/deletions"}}
  publishRevocations: {action: send, summary: Reporting sends these., channel: {$ref: "#/channels/revokedTokens"}}
  publishChanges: {action: send, summary: Every service sends these., channel: {$ref: "#/channels/audit"}}

components:
  messages:
    specimensArchived:
      name: org.gradewatch.specimens-archived.v1
      summary: A batch of specimens joined a sample.
      headers: {$ref: "#/components/schemas/Headers"}
      payload:
        type: object
        required: [sample, first_position, specimens]
        properties:
          sample: {type: string}
          series: {type: string}
          place: {type: integer, minimum: 1, description: The sample's number in its series.}
          planned_pieces: {type: integer, description: The count at which the series closes the sample.}
          first_position: {type: integer, minimum: 0, description: How many specimens the sample held before.}
          specimens: {type: array, items: {$ref: "#/components/schemas/Specimen"}}

    sampleClosed:
      name: org.gradewatch.sample-closed.v1
      summary: A sample closed for good. Act on it once you hold exactly its count and its voids.
      headers: {$ref: "#/components/schemas/Headers"}
      payload:
        type: object
        required: [sample, count, digest, unresolved_rejections, voided_count, closed_at]
        properties:
          sample: {type: string}
          series: {type: string}
          place: {type: integer, minimum: 1}
          count: {type: integer, description: Includes voided specimens.}
          digest: {$ref: "#/components/schemas/Digest"}
          unresolved_rejections: {type: integer, description: Rejected rows neither corrected nor dismissed.}
          voided_count: {type: integer, description: Specimens voided before the closing.}
          last_amendment: {type: integer, description: "The sequence of the last void, undoing or correction before the closing."}
          closed_at: {type: string, format: date-time}

    specimenVoided:
      name: org.gradewatch.specimen-voided.v1
      summary: A specimen was a mistake. Its sample's count and digest still include it.
      headers: {$ref: "#/components/schemas/Headers"}
      payload:
        type: object
        required: [sample, specimen_id, reason, voided_by, voided_at]
        properties:
          sample: {type: string}
          series: {type: string}
          specimen_id: {type: string}
          reason: {type: string}
          voided_by: {type: string}
          voided_at: {type: string, format: date-time}
          sequence: {type: integer, description: "Numbers a sample's voids, undoings and corrections from 1. Apply them in that order. Voids of release 0.1.0 have none, and come first."}

    specimenRestored:
      name: org.gradewatch.specimen-restored.v1
      summary: A void was undone, and the specimen counts again.
      headers: {$ref: "#/components/schemas/Headers"}
      payload:
        type: object
        required: [sample, specimen_id, reason, restored_by, restored_at, sequence]
        properties:
          sample: {type: string}
          series: {type: string}
          specimen_id: {type: string}
          reason: {type: string}
          restored_by: {type: string}
          restored_at: {type: string, format: date-time}
          sequence: {type: integer, description: As for a void.}

    specimenCorrected:
      name: org.gradewatch.specimen-corrected.v1
      summary: A record counts in place of a voided specimen of a closed sample. It is no part of the count or digest.
      headers: {$ref: "#/components/schemas/Headers"}
      payload:
        type: object
        required: [sample, specimen, reason, corrected_by, corrected_at, sequence]
        properties:
          sample: {type: string}
          series: {type: string}
          specimen: {$ref: "#/components/schemas/Specimen"}
          reason: {type: string}
          corrected_by: {type: string}
          corrected_at: {type: string, format: date-time}
          sequence: {type: integer, description: As for a void.}

    versionPublished:
      name: org.gradewatch.version-published.v1
      summary: An engineer published a study's design values (D1990).
      headers: {$ref: "#/components/schemas/Headers"}
      payload:
        type: object
        required: [study, version, digest, settings, samples, species, characteristic_values, design_values,
                   published_by, published_at]
        properties:
          study: {type: string}
          version: {type: integer, minimum: 1}
          digest: {$ref: "#/components/schemas/Digest"}
          settings: {type: object, description: "The study's settings with every default stated, as in the HTTP API."}
          samples: {type: array, items: {$ref: "#/components/schemas/InputSample"}}
          species: {type: array, items: {type: string}}
          characteristic_values: {type: array, items: {$ref: "#/components/schemas/CharacteristicValue"}}
          design_values: {type: array, items: {$ref: "#/components/schemas/DesignValue"}}
          published_by: {type: string}
          published_at: {type: string, format: date-time}
          approved_on: {type: string, format: date, description: Starts the five-year cycle when it is recorded.}

    productVersionPublished:
      name: org.gradewatch.product-version-published.v1
      summary: An engineer published the design values of a composite lumber product (D5456 Section 7).
      headers: {$ref: "#/components/schemas/Headers"}
      payload:
        type: object
        required: [product, version, digest, samples, values, published_by, published_at]
        properties:
          product: {type: string}
          version: {type: integer, minimum: 1}
          digest: {$ref: "#/components/schemas/Digest"}
          specimen_product: {type: string, description: The product as its specimens name it.}
          plant: {type: string, description: "The plant that was qualified, if it is named."}
          distribution: {enum: [best_fit, normal, lognormal, nonparametric]}
          samples: {type: array, items: {type: string}}
          values: {type: array, items: {$ref: "#/components/schemas/ValueInForce"}}
          published_by: {type: string}
          published_at: {type: string, format: date-time}

    sampleDated:
      name: org.gradewatch.sample-dated.v1
      summary: A program's past sample was given its day of testing. For one sample, the latest dated_at holds.
      headers: {$ref: "#/components/schemas/Headers"}
      payload:
        type: object
        required: [program, sample, tested_on, dated_at]
        properties:
          program: {type: string}
          sample: {type: string}
          tested_on: {type: string, format: date}
          dated_at: {type: string, format: date-time}

    verdictGiven:
      name: org.gradewatch.verdict-given.v1
      summary: A program judged a closed sample. The HTTP API has the whole verdict.
      headers: {$ref: "#/components/schemas/Headers"}
      payload:
        type: object
        required: [program, sample, study, version, grade, size, results, sound, stage, judged_at]
        properties:
          program: {type: string}
          sample: {type: string}
          study: {type: string}
          version: {type: integer, minimum: 1}
          grade: {type: string}
          size: {type: string}
          results: {type: array, items: {$ref: "#/components/schemas/RankSumResult"}}
          sound: {type: boolean, description: Only a sound sample can clear a shift.}
          stage: {enum: [monitoring, confirming, evaluation, reassessment], description: After the verdict.}
          judged_at: {type: string, format: date-time}
          results_without_shift: {type: array, items: {$ref: "#/components/schemas/RankSumResultWithoutShift"}}

    productionEvaluated:
      name: org.gradewatch.production-evaluated.v1
      summary: An engineer recorded a line's cumulative evaluation (D5456 10.6).
      headers: {$ref: "#/components/schemas/Headers"}
      payload:
        type: object
        required: [line, product, version, evaluation, values, recorded_by, recorded_at]
        properties:
          line: {type: string}
          product: {type: string}
          version: {type: integer, minimum: 1}
          evaluation: {type: integer, minimum: 1, description: Counts on each line. The highest for a version holds.}
          values: {type: array, items: {$ref: "#/components/schemas/ValueInForce"}}
          recorded_by: {type: string}
          recorded_at: {type: string, format: date-time}

    alertRaised:
      name: org.gradewatch.alert-raised.v1
      summary: Something that agencies must hear of, in plain words.
      headers: {$ref: "#/components/schemas/Headers"}
      payload:
        type: object
        required: [id, type, subject, headline, message, clause, next_step, raised_at]
        properties:
          id: {type: string, description: The same whenever the same cause is met again.}
          type:
            enum: [action_level_reached, shift_not_confirmed, inconclusive, evaluation_required, evaluation_passed,
                   reassessment_required, design_values_revised, monitoring_due, monitoring_overdue, inputs_voided,
                   early_warning, advisory, hold_required, cumulative_evaluation_due, design_values_affirmed,
                   sign_off_required]
          program: {type: string, description: A program or a production line.}
          study: {type: string}
          sample: {type: string}
          subject: {type: string, description: The cell or product.}
          headline: {type: string}
          message: {type: string}
          wording:
            type: object
            description: The message as data, if it holds a quantity or a date. Each name ends in its unit, or in `_date`.
            required: [template, quantities]
            properties:
              template: {type: string, examples: ["The mean is {mean_psi}."]}
              quantities: {type: object}
          clause: {type: string}
          next_step: {type: string}
          details: {type: object, description: The figures behind the message. They differ by type.}
          raised_at: {type: string, format: date-time}

    signedOff:
      name: org.gradewatch.signed-off.v1
      summary: A second person approved a version, or a Stage 2 or 3 result.
      headers: {$ref: "#/components/schemas/Headers"}
      payload:
        type: object
        required: [subject, by, at]
        properties:
          subject:
            type: object
            required: [kind, name, number]
            properties:
              kind: {type: string, enum: [study, product, evaluation, reassessment]}
              name: {type: string, description: "The study, the product or the program."}
              number: {type: integer, description: "The version, or the result's place among those of its kind, from 1."}
          by: {type: string}
          at: {type: string, format: date-time}

    tokenRevoked:
      name: org.gradewatch.token-revoked.v1
      summary: No service may accept this token again.
      headers: {$ref: "#/components/schemas/Headers"}
      payload:
        type: object
        required: [token_id, revoked_at]
        properties:
          token_id: {type: string, description: The token's jti claim.}
          revoked_at: {type: string, format: date-time}

    seriesPlanned:
      name: org.gradewatch.series-planned.v1
      summary: A series was set up or changed. The latest for a series holds.
      headers: {$ref: "#/components/schemas/Headers"}
      payload:
        type: object
        required: [series, test, planned_at]
        properties:
          series: {type: string}
          species: {type: string, description: Absent if the series takes any.}
          grade: {type: string}
          size: {type: string}
          product: {type: string, description: "In place of species, grade and size, for composite lumber."}
          test: {type: string, enum: [bending, tension, compression, shear, compression_perp]}
          planned_at: {type: string, format: date-time}

    deletionStep:
      name: org.gradewatch.deletion-step.v1
      summary: A thing's owner asks who uses it, or says how that ended. An end may overtake its question.
      headers: {$ref: "#/components/schemas/Headers"}
      payload:
        type: object
        required: [deletion, thing, name, samples, phase]
        properties:
          deletion: {type: string}
          thing: {type: string, enum: [sample, series, study]}
          name: {type: string}
          samples: {type: array, items: {type: string}, description: Those whose pieces go. Their names are not used again.}
          phase: {type: string, enum: [asked, called_off, done]}

    deletionAnswered:
      name: org.gradewatch.deletion-answered.v1
      summary: Derivation or monitoring says what rests on a thing that is to be deleted.
      headers: {$ref: "#/components/schemas/Headers"}
      payload:
        type: object
        required: [deletion, name, service, used_by]
        properties:
          deletion: {type: string}
          name: {type: string}
          service: {type: string}
          used_by: {type: array, items: {type: string}}

    personDisabled:
      name: org.gradewatch.person-disabled.v1
      summary: A person of the identity provider was shut out, or let in again. The latest for a name holds.
      headers: {$ref: "#/components/schemas/Headers"}
      payload:
        type: object
        required: [name, disabled, at]
        properties:
          name: {type: string}
          disabled: {type: boolean}
          at: {type: string, format: date-time}

    changeRecorded:
      name: org.gradewatch.change-recorded.v1
      summary: Somebody changed something, signed in, was refused, or exported data.
      headers: {$ref: "#/components/schemas/Headers"}
      payload:
        type: object
        required: [at, by, action, subject]
        properties:
          at: {type: string, format: date-time}
          by: {type: string}
          action: {type: string, description: "The kind of thing and what was done, such as sample.closed."}
          subject: {type: string, description: "The thing's route, such as samples/pine-2025."}
          reason: {type: string}
          before: {description: What the change replaced.}
          after: {description: What it left.}

  schemas:
    Headers:
      type: object
      required: [ce_specversion, ce_id, ce_source, ce_type, ce_subject, ce_time, content-type]
      properties:
        ce_specversion: {const: "1.0"}
        ce_id: {type: string}
        ce_source: {type: string, pattern: "^urn:gradewatch:(ingest|derivation|monitoring|reporting)$"}
        ce_type: {type: string, description: The message's name.}
        ce_subject: {type: string, description: The record's key.}
        ce_time: {type: string, format: date-time}
        ce_datacontenttype: {const: application/json}
        content-type: {const: application/json}

    Digest:
      type: string
      pattern: "^[0-9a-f]{64}$"

    Property:
      enum: [mor, moe, uts, ucs, specific_gravity, shear, compression_perp]

    Specimen:
      type: object
      description: One tested piece, unadjusted. files.md explains each field.
      required: [specimen_id]
      properties:
        specimen_id: {type: string}
        species: {type: string}
        grade: {type: string}
        size: {type: string}
        product: {type: string}
        orientation: {enum: [edge, flat]}
        test: {enum: [bending, tension, compression, shear, compression_perp]}
        mor_psi: {type: number}
        uts_psi: {type: number}
        ucs_psi: {type: number}
        moe_psi: {type: number}
        shear_psi: {type: number}
        compression_perp_psi: {type: number}
        moisture_pct: {type: number}
        temperature_f: {type: number}
        thickness_in: {type: number}
        width_in: {type: number}
        span_in: {type: number}
        specific_gravity: {type: number}
        peak_load_lbf: {type: number}
        load_slope_lbf_per_in: {type: number}
        loading: {enum: [third_point, center_point, uniform, four_point]}
        deflection_at: {enum: [midspan, load_points]}
        strength_ratio_pct: {type: number}
        knot_position: {enum: [narrow, centerline, edge, combination]}
        knot_size_in: {type: number}
        edge_knot_size_in: {type: number}
        slope_of_grain: {type: number}
        exposure: {enum: [quality_control, weathered, unweathered, bonded_hot, bonded_ambient, solid_hot, solid_ambient]}
        lot: {type: string}
        mill: {type: string}
        region: {type: string}
        rig: {type: string}
        tested_at: {type: string, format: date-time}
        replaces: {type: string}
        shear_method: {enum: [block, structural]}
        proportional_limit_psi: {type: number}
        compression_perp_half_mm_psi: {type: number}
        nail_load_lbf: {type: number}
        broke: {type: boolean, description: False for a piece that survived a proof load. Absent means that it broke.}
        load_span_in: {type: number}

    InputSample:
      type: object
      required: [sample, count, digest, voided_specimen_ids]
      properties:
        sample: {type: string}
        count: {type: integer}
        digest: {$ref: "#/components/schemas/Digest"}
        voided_specimen_ids: {type: array, items: {type: string}, description: Those left out of the version.}
        correction_ids: {type: array, items: {type: string}, description: The corrections made after the sample closed.}

    CharacteristicValue:
      type: object
      description: Unrounded, at 15 % moisture and 7.25 by 144 in.
      required: [grade, property, statistic, value_psi, basis, controlling_species]
      properties:
        grade: {type: string}
        property: {$ref: "#/components/schemas/Property"}
        statistic: {enum: [mean, median, tolerance_limit]}
        value_psi: {type: number}
        basis: {enum: [tested, cell_interval, cell_cap, estimated, grade_model, existing_group]}
        controlling_species: {type: array, items: {type: string}}

    DesignValue:
      type: object
      description: A value that the data cannot support is absent.
      required: [grade, size, service]
      properties:
        grade: {type: string}
        size: {type: string}
        service: {enum: [dry, wet]}
        fb_psi: {type: integer}
        ft_psi: {type: integer}
        fc_psi: {type: integer}
        e_psi: {type: integer}
        emin_psi: {type: integer}
        fb_flatwise_psi: {type: integer}
        fb_repetitive_psi: {type: integer}
        fv_psi: {type: integer}
        fc_perp_psi: {type: integer}

    RankSumResult:
      type: object
      required: [property, n_baseline, n_new, p_value, action_level_reached, shift_pct]
      properties:
        property: {$ref: "#/components/schemas/Property"}
        n_baseline: {type: integer}
        n_new: {type: integer}
        p_value: {type: number, minimum: 0, maximum: 1}
        action_level_reached: {type: boolean}
        shift_pct: {type: number, description: "The Hodges-Lehmann shift over the baseline's median; under a proof load, the change below its level."}

    RankSumResultWithoutShift:
      type: object
      description: A proof-loaded strength of which too few pieces broke to estimate the shift.
      required: [property, n_baseline, n_new, p_value, action_level_reached]
      properties:
        property: {$ref: "#/components/schemas/Property"}
        n_baseline: {type: integer}
        n_new: {type: integer}
        p_value: {type: number, minimum: 0, maximum: 1}
        action_level_reached: {type: boolean}

    ValueInForce:
      type: object
      required: [key, design_value_psi, required_mean_psi, by_size]
      properties:
        key:
          enum: [mor_edge, mor_flat, moe_edge, moe_flat, uts, ucs, shear_edge, shear_flat, compression_perp_edge,
                 compression_perp_flat]
        design_value_psi: {type: number}
        required_mean_psi: {type: number, description: The mean that just supports the value at the qualified COV.}
        control_basis:
          type: object
          description: The conditions of routine tests. Absent for a property that they do not cover.
          required: [ratio, cov_pct]
          properties:
            ratio: {type: number, description: Brings a routine result to the qualification level.}
            cov_pct: {type: number}
            thickness_in: {type: number}
            width_in: {type: number}
            span_in: {type: number}
            moisture_pct: {type: number}
            loading: {enum: [third_point, center_point, uniform, four_point], description: Absent means third_point.}
            load_span_in: {type: number}
        volume_effect: {$ref: "#/components/schemas/VolumeEffect"}
        by_size:
          type: array
          items:
            type: object
            required: [size_in, factor, allowable_psi]
            properties:
              size_in: {type: number, description: "Depth in bending, length in tension."}
              factor: {type: number}
              allowable_psi: {type: number}
              longest_span_in: {type: number}

    VolumeEffect:
      type: object
      required: [exponent, increases_allowed, base_size_in, tested]
      properties:
        exponent: {type: number, description: The q of (base size / size)^q.}
        weibull_shape_m: {type: number}
        increases_allowed: {type: boolean, description: For members smaller than the base.}
        base_size_in: {type: number}
        greatest_size_in: {type: number}
        greatest_volume_in2: {type: number}
        greatest_thickness_in: {type: number}
        greatest_area_in2: {type: number}
        tested:
          type: array
          items:
            type: object
            required: [size_in, n, mean_psi]
            properties:
              size_in: {type: number}
              n: {type: integer}
              mean_psi: {type: number}
