# Words of `method: regression`. `r` is its result.
title: "Regression model{{ ' ' ~ position if position }}"
term: >-
  {% if not term.predictor %}Intercept
  {% elif term.level %}{{ term.predictor | label }}: {{ say('level', level=term.level, column=term.predictor) }}
  {% elif r.candidates[term.predictor].type == 'log' %}ln({{ term.predictor | label }})
  {% else %}{{ term.predictor | label }}{% endif %}
level: "{{ 'other' if level == '*' else level | level(column) }}"
subject_name: >-
  Property {{ id }}{% if s and s.described %}
  ({% for column, value in s.described.items() %}{{ value | level(column) }}{{ ', ' if not loop.last }}{% endfor %}){% endif %}
symbols:
  y: "is the value of {{ r.target | named }} in record <i>i</i>"
  x: is that record’s value of predictor <i>j</i>
  intercept: is the intercept
  beta: is the coefficient of predictor <i>j</i>
  k: is the number of coefficients without the intercept
  n: is the number of records
  error: is the error term, all that the predictors do not capture
  b: is the vector of estimated coefficients
  matrix: is the matrix of the predictors, with a column of ones
  vector: "is the vector of the {{ 'logarithms of the ' if is_log }}observed values"
  z: is the logarithm that the fitted equation gives
  smearing: is Duan’s smearing factor
  residual: is the residual of record <i>i</i>
  likelihood: is the model’s likelihood
  residual_squares: is the residual sum of squares
  total_squares: is the total sum of squares about the mean
  auxiliary_r2: is the coefficient of determination of predictor <i>j</i> on the others
  ratio: is the ratio of the estimate to the actual value in record <i>i</i>
  ratio_centres: are the median and the mean of these ratios
  prediction: "is the {{ 'logarithm' if is_log else 'estimate' }} that the fitted equation gives for the property"
  quantile: "is the quantile of Student’s distribution with {{ r.anova.residual.df | counted('degree', 'degrees') }} of freedom"
  residual_std: is the residual standard deviation
  mean_std_error: is the standard error of the estimated mean
method:
  heading: Method
  formula: The regression model
  idea: >-
    Regression learns from many properties at once how the market prices each of their attributes. In a
    direct comparison the valuer chooses the adjustments; here they follow from the data, and the
    reliability of each can be tested {{ cite('wooldridge') }}. The resulting equation can then value a
    property that is not in the data, provided that it resembles those that are.
  again: >-
    The procedure and the notation are those of chapter {{ ref('sec:', first) }}, which explains them in full.
  linear: >-
    The dependent variable is {{ r.target | named }}. The model is linear, so the effects of the
    attributes add up:
  log: >-
    The model explains the natural logarithm of {{ r.target | named }}. Back in the original units, the
    effects of the attributes are therefore percentages rather than fixed amounts:
  least_squares: >-
    The coefficients are estimated by least squares, which minimises the sum of the squared
    residuals, the differences between the observed and the estimated values:
  least_squares_formula: The least squares estimator
  back_formula: The back-transformation
  back:
    median: >-
      An estimate is turned back into the original units by plain exponentiation. The result
      estimates the median, which lies a little below the mean:
    smearing: >-
      An estimate is turned back into the original units by exponentiation with Duan’s correction
      {{ cite('duan') }}, so that it estimates the mean. The limits of intervals are only exponentiated.
  levels: >-
    Tests are judged at the {{ r.significance | percent(none) }} level of significance, and intervals have
    {{ r.confidence | percent(none) }} confidence.
variables:
  heading: Data and variables
  sample: >-
    The model uses {{ r.n | counted('record', 'records') }} from {{ table_title(table) | quoted }}.
  tables: >-
    Table {{ ref('tab:predictors') }} shows how each attribute enters it, and table {{ ref('tab:descriptives') }}
    describes the numeric variables{{ ' before logarithms are taken' if is_log or r.verdicts.has_logged_predictor }}.
  same: "Section {{ ref('sec:variables', twin) }} describes {{ r.candidates | named }}."
  caption: Predictors
  entry: Form in the model (records in brackets)
  codes_note: >-
    The order and the spacing of the codes are the author’s assumption, not a result.
  types:
    number: a number{% if p.name | unit %} [{{ p.name | unit }}]{% endif %}
    log: the natural logarithm of a number{% if p.name | unit %} [{{ p.name | unit }}]{% endif %}
    yes_no: "1 = yes ({{ p.counts.yes | number }}), 0 = no ({{ p.counts.no | number }})"
    codes: >-
      {% for word, code in p.codes.items() %}{{ code | number }} = {{ word | level(p.name) }}
      ({{ p.counts[word] | number }}){{ ', ' if not loop.last }}{% endfor %}
    category: >-
      categories; base level {{ p.base | level(p.name) }} ({{ p.counts[p.base] | number }})
      {%- for word in p.own_levels | in_order(p.name) %}{{ ', then ' if loop.first else ', ' }}
      {{- word | level(p.name) }} ({{ p.counts[word] | number }}){% endfor %}
      {%- if p.pooled %}; pooled as “other”:
      {% for word in (p.pooled | in_order(p.name))[:40] %}{{ word | level(p.name) }} ({{ p.counts[word] }}){{ ', ' if not loop.last }}{% endfor %}
      {{- ' and more' if p.pooled[40:] }}{% endif %}
  descriptives: Descriptive statistics
  correlations_caption: Pearson correlation coefficients
  correlations: >-
    {% set top = r.verdicts.closest_correlate %} The correlations in table {{ ref('tab:correlations') }} show how the variables are
    related in pairs, regardless of the others. The one most closely related to the dependent variable
    is {{ top[0] | named }} (<i>r</i> = {{ top[1] | number(2) }}).
selection:
  heading: Selection of predictors
  why: >-
    Every further predictor improves the fit, even one that has nothing to do with the price.
    Models are therefore compared by a criterion that penalises their size.
  criterion:
    adjusted_r2: >-
      It is the adjusted coefficient of determination of formula {{ ref('eq:r2', first or name) }};
      higher is better.
    aic: It is the Akaike information criterion; lower is better.
    bic: It is the Bayesian information criterion; lower is better.
  formula: The information criterion
  search:
    all_subsets: "Every admissible combination of predictors was tried, {{ r.selection.tried | number }} in all."
    stepwise: >-
      There are too many combinations to try, so predictors were added and removed one at a time
      while the criterion improved, starting from both the smallest and the full model. In all,
      {{ r.selection.tried | number }} models were tried; the very best is not certain to be among them.
  result: >-
    {% set dropped = r.selection.dropped %}
    {% if dropped %}The best of them leaves out {{ dropped | named }}
    {%- else %}The best of them keeps every predictor{% endif %} (table {{ ref('tab:selection') }}).
  caption: The best combinations of predictors
  rank: Rank
  omitted: Predictors left out
  included: Predictors included
  full: the full model
  note: >-
    The chosen model is highlighted. The <i>p</i>-values that follow take no account of the selection,
    so they are somewhat optimistic.
estimates:
  heading: The fitted model
  equation: "The fitted equation is:"
  formula: The fitted equation
  category_term: "is the coefficient of the category in table {{ ref('tab:coefficients') }}, and zero for the base level"
  reading: >-
    Table {{ ref('tab:coefficients') }} gives each coefficient with its uncertainty.
    {% if not first %}An effect is statistically significant if its <i>p</i>-value is below the level of
    significance. The standardised coefficient, beta, does not depend on units, so it compares the
    strength of the effects.{% endif %}
  errors:
    classical: The standard errors are classical, so they assume a constant variance of the residuals.
    hc3: >-
      The standard errors are robust (HC3), and hold even if the variance of the residuals is not
      constant {{ cite('mackinnon_white') }}.
  caption: Regression coefficients
  estimate: Estimate
  std_error: Standard error
  low: Lower limit
  high: Upper limit
  beta: Beta
  note: >-
    * Significant at the {{ r.significance | percent(none) }} level. The limits are those of the
    {{ r.confidence | percent(none) }} confidence interval.
  meaning: "With all other attributes equal, the estimate changes as follows:"
  change: >-
    {{ 'raises' if c.raises else 'lowers' }} the estimate
    by {{ c.effect | abs | percent(2 if c.is_slight else 1) if is_log else c.effect | abs | amount(r.target) }}
  shift: "{{ c.effect | percent(1, true) if is_log else c.effect | amount(r.target, true) }}"
  effects:
    number: "an increase of {{ c.step | number | with_unit(column | unit) }} {{ say('estimates.change') }}"
    log: "an increase of {{ c.step | percent(0) }} {{ say('estimates.change') }}"
    yes_no: "a “yes” {{ say('estimates.change') }}"
    codes: >-
      each step of one in the codes {% for word in p.used_codes %}{{ word | level(column) }}{{ ' → ' if not loop.last }}{% endfor %} {{
      say('estimates.change') }}
    category: >-
      against {{ p.base | level(column) | quoted }},
      {% if c == highest %}{{ say('level', level=c.level) | quoted }} {{ say('estimates.change') }}
      {%- else %}the estimate differs by between {{ say('estimates.shift') }} ({{ say('level', level=c.level) }})
      and {{ say('estimates.shift', c=highest) }} ({{ say('level', level=highest.level) }}){% endif %}
  unproven: ", but this effect is not statistically significant"
  pareto: Pareto chart of the <i>t</i>-values
  pareto_note: >-
    An effect is significant if its bar passes the critical value.{{ ' The twenty strongest are shown.' if r.verdicts.pareto_is_cut }}
  indicator: is 1 if what it holds is true, and 0 otherwise
fit:
  heading: Goodness of fit
  idea: >-
    The coefficient of determination is the share of the variance that the model explains. Its
    adjusted form also allows for the number of coefficients:
  again: "By formula {{ ref('eq:r2', first) }}, the adjusted coefficient of determination is:"
  formula: The coefficient of determination and its adjusted form
  r2: <i>R</i>²
  adjusted_r2: Adjusted <i>R</i>²
  result: >-
    The model explains {{ r.r2 | percent(1) }} of the variance of {{ 'the logarithm of ' if is_log }}{{ r.target | named }}.
    By the analysis of variance (table {{ ref('tab:anova') }}), it is {{ '' if r.significant else 'not ' }}statistically
    significant as a whole (<i>F</i> = {{ r.f | number(2) }}, <i>p</i> {{ r.f_p | equals_p }}). The residual standard
    deviation is {{ r.residual_std | significant ~ ' on the logarithmic scale' if is_log else r.residual_std | amount(r.target) }}.
  caption: Analysis of variance (ANOVA)
  source: Source of variation
  squares: Sum of squares
  mean_square: Mean square
  model: Model
  residual: Residuals
diagnostics:
  heading: Checking the assumptions
  idea: >-
    Least squares gives the best linear unbiased estimates only if the Gauss–Markov assumptions
    hold. Each test in table {{ ref('tab:tests') }} starts from the null hypothesis that an assumption
    does hold. Not rejecting it is no proof; it only means that the data do not speak against it
    strongly enough.
  result: >-
    {% if failed %}The model fails {{ 'these assumptions' if failed[1:] else 'one assumption' }}: {% for
    key in failed %}{{ say('assumptions.items.' ~ key ~ '.name') | lower }}{{ ', ' if not loop.last }}{%
    endfor %}. Table {{ ref('tab:assumptions') }} gives possible remedies. {% else %}No test that was
    run found an assumption to be violated (table {{ ref('tab:tests') }}).{% endif %}
  caption: Tests of the assumptions
  test: Test
  hypothesis: Null hypothesis
  statistic: Statistic
  verdict: Verdict
  test_verdicts:
    passed: not rejected
    failed: rejected
    untested: cannot be run
  note: >-
    A hypothesis is rejected if <i>p</i> &lt; {{ r.significance | number }}. The Breusch–Pagan test is in
    Koenker’s form.{% if d.white_form == 'fitted' %} White’s test uses the estimate and its square in place
    of all products of the predictors.{% endif %} The Durbin–Watson <i>p</i>-value is two-sided and approximate.
tests:
  reset: {name: Ramsey RESET, hypothesis: the model’s form is right, symbol: <i>F</i>}
  levene: {name: Levene, hypothesis: the groups have equal variance, symbol: <i>W</i>}
  breusch_pagan: {name: Breusch–Pagan, hypothesis: variance is unrelated to the predictors, symbol: LM}
  white: {name: White, hypothesis: variance is unrelated even non-linearly, symbol: LM}
  durbin_watson: {name: Durbin–Watson, hypothesis: adjacent residuals are uncorrelated, symbol: <i>d</i>}
  shapiro_wilk: {name: Shapiro–Wilk, hypothesis: the residuals are normal, symbol: <i>W</i>}
  jarque_bera: {name: Jarque–Bera, hypothesis: the residuals are normal, symbol: χ²}
variance:
  heading: Constant variance
  idea: >-
    The model assumes that its error is about as large for every property (homoskedasticity). With
    prices this often fails, because the error grows with the price.
  levene: >-
    {% if d.levene.groups[1:] %}Levene’s test compares {{ d.levene.groups | length | counted('group', 'groups') }}
    of residuals, formed by {{ d.levene.by | named if d.levene.by else 'the size of the estimate' }} (table {{ ref('tab:levene') }}).{% endif %}
  result:
    passed: "No test found that the variance of the residuals changes (figure {{ ref('fig:residuals') }})."
    failed: >-
      At least one of the tests rejects constant variance, so the model is heteroskedastic (figure {{
      ref('fig:residuals') }}).
    untested: Constant variance cannot be tested on these data.
  caption: The groups of Levene’s test
  group: "{{ d.levene.by | label if d.levene.by else 'Estimate' }}"
  group_name: >-
    {% if group.level %}{{ group.level | level(column) }}
    {% else %}{{ group.low | amount(column) }} to {{ group.high | amount(column) }}{% endif %}
  std: Standard deviation of the residuals
  note: >-
    {% set other = d.levene.median_centred if d.levene.centre == 'mean' else d.levene.mean_centred %}
    The test measures deviations from each group’s {{ d.levene.centre }}.
    {% if other.p is not none %}From the {{ 'median' if d.levene.centre == 'mean' else 'mean' }}, it gives
    <i>W</i> = {{ other.statistic | number(3) }} and <i>p</i> {{ other.p | equals_p }}.{% endif %}
    {% if d.levene.rows_left_out %} Records without a group, or in groups of fewer than three
    ({{ d.levene.rows_left_out | number }} in all), are not tested.{% endif %}
    {{ ' The first thirty groups are printed.' if d.levene.groups[30:] }}
  figure: Residuals against the estimates
normality:
  heading: Normality of the residuals
  idea: >-
    Prediction intervals rely on normally distributed residuals, and so do <i>p</i>-values in small samples.
  result:
    passed: >-
      The test does not reject normality. Figures {{ ref('fig:histogram') }} and {{ ref('fig:quantiles') }}
      compare the residuals with the normal distribution.
    failed: >-
      The test rejects normality. Figures {{ ref('fig:histogram') }} and {{ ref('fig:quantiles') }} show
      how the residuals depart from the normal distribution.
  histogram: Histogram of the residuals
  quantiles: Normal Q–Q plot of the residuals
form:
  heading: The model’s form and the independence of the residuals
  reset:
    passed: The square and the cube of the estimate do not improve the model significantly, so the RESET test finds no fault in its form.
    failed: The square and the cube of the estimate improve the model significantly, so the RESET test points to an unsuitable form.
    untested: The RESET test cannot be run on these data.
  durbin_watson:
    passed: The residuals of adjacent records were not found to be related.
    failed: The residuals of adjacent records are related.
    untested: The independence of the residuals cannot be tested on these data.
collinearity:
  heading: Multicollinearity
  single: The model has a single predictor, so multicollinearity cannot arise.
  idea: >-
    If predictors are closely related, their effects cannot be told apart reliably. The variance
    inflation factor measures that dependence, and the tolerance is its reciprocal:
  formula: The variance inflation factor
  result: >-
    The highest VIF is {{ d.max_vif | number(2) }} (table {{ ref('tab:vif') }}). A value above 5 counts
    as raised and one above 10 as high. {{ 'Multicollinearity is low here.' if r.verdicts.collinearity_is_low }}
  caption: Variance inflation factors
  tolerance: Tolerance
  level: Multicollinearity
  levels: {low: low, raised: raised, high: high}
  note: For a category with <i>d</i> coefficients, the figure is the <i>d</i>-th root of the generalised factor, GVIF.
influence:
  heading: Influential records
  idea: >-
    Leverage says how unusual a record’s attributes are. Cook’s distance measures how much the model
    would change without the record.
  result: >-
    {% set count = i.influential | length %}{% set high = i.high_leverage | length %}
    The limit of Cook’s distance, 4/<i>n</i> = {{ i.cooks_limit | number }}, is exceeded by
    {% if count %}{{ count | counted('record', 'records') }} (table {{ ref('tab:influence') }}){% else %}no record{% endif %}.
    Leverage is above {{ i.leverage_limit | number }}, which is twice its mean, in
    {% if high %}{{ high | counted('record', 'records') }} ({{ say('data.ids', ids=i.high_leverage) }}){% else %}no record{% endif %}.
  caption: Influential records
  residual: Standardised residual
  leverage: Leverage
  cook: Cook’s distance
  capped: The ten most influential records are printed.
  alone: >-
    Cook’s distance is undefined for records that alone decide their category’s coefficient ({{
    say('data.ids', ids=d.influence.alone) }}).
assumptions:
  heading: Summary of the assumptions
  caption: The model’s assumptions, and what to do if they fail
  assumption: Assumption
  check: Checked by
  action: Possible remedy
  groups:
    linearity: Gauss–Markov assumptions
    normality: Further conditions
  verdicts: {passed: not rejected, failed: violated, untested: not testable}
  items:
    linearity:
      name: Correct functional form
      check: RESET test
      remedy: "Take the logarithm of {{ 'a predictor' if is_log else 'the price or the area' }}, use categories in place of codes, or add a missing attribute."
    exogeneity:
      name: Errors unrelated to the predictors
      check: judgement
      remedy: Consider whether the model lacks an important attribute that is related to those it has.
    constant_variance:
      name: Constant variance
      check: variance tests
      remedy: "{{ say('remedy') }}"
    independence:
      name: Uncorrelated errors
      check: autocorrelation test
      remedy: If the records are in order of time or place, add that to the model as a predictor.
    no_collinearity:
      name: No strong multicollinearity
      check: VIF at most 10
      remedy: Leave out one of the related predictors, or combine them.
    normality:
      name: Normal residuals
      check: normality test
      remedy: "Check the outlying records{{ '' if is_log else ' and try a logarithmic model' }}; take the intervals as approximate."
    no_decisive_rows:
      name: Robustness to single records
      check: Cook’s distance up to 1
      remedy: Verify the influential records; exclude them only for a reason of substance.
remedy: >-
  {{ 'Narrow the data to more similar properties.' if r.transform == 'log' else 'Try a logarithmic
  model.' }} {{ 'Robust standard errors (HC3) correct the tests of the coefficients, but not the
  prediction intervals.' if r.standard_errors != 'hc3' }}
measures:
  median_error: Median absolute percentage error
  mean_error: Mean absolute percentage error
  within_10_percent: Estimates within 10%
  within_20_percent: Estimates within 20%
  mean_absolute_error: Mean absolute error
  rmse: RMSE
  median_ratio: Median ratio
  cod: COD
  prd: PRD
  prb: PRB
accuracy:
  heading: Accuracy
  idea: >-
    On the data that it was fitted to, any model looks better than it is. Accuracy is therefore
    measured by leave-one-out cross-validation: each record is valued by a model fitted to all the
    others, and the result is compared with its actual value.
  again: "Accuracy is measured by the cross-validation of section {{ ref('sec:accuracy', first) }}."
  ratios: >-
    The ratios of estimate to actual value give the measures by which the IAAO judges mass appraisal
    {{ cite('iaao') }}. COD measures the scatter of the ratios, and PRD their dependence on the price:
  formula: COD and PRD
  bias: >-
    A PRD above 1 means that the model values expensive properties relatively lower than cheap ones. So
    does a negative PRB: −0.05 says that the ratio falls by about 5% when the value doubles.
  caption: Accuracy under cross-validation
  measure: Measure
  model: Model
  baseline: "Benchmark: mean price per {{ r.baseline.area | unit or 'unit of area' }}"
  usual: Recommended range
  model_verdict: Verdict on the model
  range: >-
    {% set decimals = 0 if key == 'cod' else 2 %}
    {{ r.usual_ranges[key][0] | number(decimals) }} to {{ r.usual_ranges[key][1] | number(decimals) }}
  verdicts: {passed: within range, failed: out of range}
  baseline_note: >-
    The benchmark uses the mean unit price of the other records; over all records it is {{
    r.baseline.unit_price | significant(3) | with_unit(r.target | unit if r.per_area else r.target |
    unit ~ '/' ~ (r.baseline.area | unit or 'm²')) }}. {% if b.n != a.n %}The area is known for {{ b.n |
    number }} records.{% endif %}
  result: >-
    {% if a.median_error is none %}On average, the estimate is off by {{ a.mean_absolute_error | amount(r.target) }}.
    The ratio measures are undefined, because not all values are positive.
    {% else %}For half of the records, the estimate is off by at most {{ a.median_error | percent(1) }}
    (table {{ ref('tab:accuracy') }}, figure {{ ref('fig:predictions') }}).
    {{ 'Not all' if r.expected_outside_usual else 'All' }} ratio measures are within their recommended ranges.{% endif %}
  against_baseline: >-
    A plain estimate from the mean unit price is off by {{ b.mean_error | percent(1) }} on average, and the model
    by {{ a.mean_error | percent(1) }}, so the model is {{ 'no more' if r.baseline.is_better else 'the more' }} accurate.
  with_selection: >-
    The selection of predictors (section {{ ref('sec:selection') }}) is also repeated without the record
    that is valued, so these errors include the uncertainty of that selection.
  selection_caveat: >-
    The predictors were selected on the same records (section {{ ref('sec:selection', selected_in) }}),
    so the true error may be somewhat larger.
  figure: Actual values against cross-validated estimates
valuation:
  heading: Valuation
  idea: >-
    The estimate comes from putting the property’s attributes into the equation: each value in table {{
    ref('tab:substitution') }} is multiplied by its coefficient, and the products are added.{% if is_log
    %} The sum is the logarithm of the estimate{% if r.smearing_factor %}, which is then multiplied by
    Duan’s factor of {{ r.smearing_factor | number(4) }}{% endif %}.{% endif %} The results are rounded
    to fit their uncertainty.
  formula: The prediction interval
  substituted: >-
    For property {{ id }}, the lower and the upper limit are:
  caption: Estimates and their prediction intervals
  subject: Property
  value: Estimate
  unit_value: Unit price
  total: For the whole area
  asking: Asking price
  gap: Gap
  note: >-
    The limits are those of the {{ r.confidence | percent(none) }} prediction interval. {{ 'The
    difference is that of the asking price from the unrounded estimate.' if with_asking }}
  steps: >-
    Each estimate can be split into the value of a property with average attributes ({{ r.average_value
    | amount(r.target) }}{{ ', from the mean of the logarithms' if is_log }}) and the contributions of
    the attributes in which it differs from the average. {{ 'The gap between the two is split among the
    attributes in proportion to their effects on the logarithm.' if is_log }}
  similarity: >-
    As a check, the most similar records are listed too. Similarity is 100% less the weighted mean of
    the differences in attributes; each difference is divided by the attribute’s range in the data, and
    weighs as much as the standard deviation of its contribution to the estimates.
  capped: "The first six properties are set out in detail; table {{ ref('tab:contributions') }} gives the contributions for all."
  result: >-
    {% set up, down = r.verdicts.drivers(s) %} The estimate is <b>{{ say('rounded', s=s) }}</b>. {% if up %}Counting only proven effects, it is raised most by {{
    say('valuation.driver', part=up) }}{{ ' and' if down else '.' }}{% endif %} {% if down %}{{
    '' if up else 'Counting only proven effects, it is' }} lowered most by {{ say('valuation.driver',
    part=down) }}.{% endif %}
  asking_result: >-
    The asking price of {{ s.asking_price | money if r.per_area else s.asking_price | amount(r.target) }} is
    {{ s.gap_share | abs | percent(1) }} {{ 'above' if s.asks_more else 'below' }} the estimate,
    and lies {{ s.asking_position }} the prediction interval.
  figure: "From the average to the estimate of property {{ id }}"
  similar: Similarity
  similar_caption: "The records most similar to property {{ id }}"
  similar_note: The first row is the property itself, with its estimate.
  contributions: "Contributions of the attributes to the estimates{% if r.target | unit %} [{{ r.target | unit }}]{% endif %}"
  driver: >-
    {{ say('chart.attribute', column=part[0], value=s.attributes[part[0]]) | quoted }} ({{
    part[1].amount | amount(r.target, true) }})
  similar_result: >-
    {% set low, high = s.similar_range %}The most similar records (table {{ ref('tab:similar.' ~ id) }})
    range from {{ low | amount(r.target) }} to {{ high | amount(r.target) }}, and {% if
    s.similar_position == 'within' %}the estimate is below {{ s.similar_above }} of the {{ s.similar |
    length }}{% else %}the estimate lies {{ s.similar_position }} that range{% endif %}.
  limits: >-
    {{ say('summary.interval') }} Its limits are:
  substitution: The attributes in the equation
  coefficient: Coefficient
  sum: Sum of the products
  back: Estimate{% if r.target | unit %} [{{ r.target | unit }}]{% endif %}
  unproven: >-
    No effect of {{ columns | named }} is proven. Such a contribution is not the price of the attribute,
    and even its sign may be wrong.
chart:
  significant: significant
  weak: not significant
  critical_t: "critical value {{ r.critical_t | number(2) }}"
  t: Absolute t-value
  normal: normal distribution
  residual: Residual
  count: Records
  quantile: Normal quantile
  standardised: Standardised residual
  rows: records
  influential: most influential records
  fitted: Estimate
  log_scale: logarithm
  band: error within 20%
  exact: exact match
  predicted: Estimate from the other records
  actual: Actual
  attribute: "{{ column | label }}: {{ value | amount(column) }}"
  other: Other attributes
  average: Average property
  value: Estimate
summary:
  lead: >-
    {% set is_price = r.target | is_plain_price %}{% if table.settings.prices == 'asking' %}{{
    'Estimated asking price' if is_price else 'Estimate from listings' }}{% else %}{{ 'Price estimated'
    if is_price else 'Estimate' }} by regression{% endif %}{% if report.valuation_date %} as at {{
    report.valuation_date | date }}{% endif %}{{ ': ' ~ r.target | label if not is_price }}
  detail: >-
    interval {{ s.low | estimate(s.low, s.high) | with_unit(r.target | unit) }} to {{ s.high | estimate(s.low, s.high) | with_unit(r.target | unit) }}{% if r.per_area and
    s.total_value %}; for the whole area {{ s.total_value | about }}{% endif %}{% if s.gap_share is not
    none %}<br>offered at {{ s.asking_price | money if r.per_area else s.asking_price | amount(r.target)
    }}, {{ s.gap_share | abs | percent(1) }} {{ 'above' if s.asks_more else 'below' }} the estimate{%
    endif %}
  model_lead: "Regression model: {{ r.target | label }}"
  explained: Share of variance explained
  explained_detail: "coefficient of determination, <i>R</i>²"
  error_detail: when each record is estimated from the others
  more_subjects: "Table {{ ref('tab:values', name) }} gives the estimates of all {{ r.subjects | length }} properties."
  basis: >-
    The {{ 'logarithmic' if r.transform == 'log' else 'linear' }} regression model (chapter {{ ref('sec:', name) }})
    uses {{ r.n | counted('record', 'records') }} and
    {% if r.predictors | length > 8 %}{{ r.predictors | length }} predictors
    {%- else %}the {{ r.predictors | length | plural('predictor', 'predictors') }} {{ r.predictors | named }}{% endif %}.
  quality: >-
    It explains {{ r.r2 | percent(1) }} of the variance{{ ' on the logarithmic scale' if r.transform ==
    'log' }}. {% if r.expected_accuracy.median_error is not none %}When each record is valued from the others,
    its error is within {{ r.expected_accuracy.median_error | percent(1) }} for half of the records{{ ' that can
    be tested' if r.verdicts.is_partly_validated }}.{% endif %}
  interval: >-
    If the model’s assumptions hold, the prediction interval covers the price of about {{ r.confidence |
    percent(none) }} of the properties with the given attributes. {{ 'Given the results of the tests, it
    is only a guide here.' if not r.intervals_hold }}
  asking: >-
    The data are asking prices. The estimate therefore says what similar properties are offered for;
    an agreed price may differ.
  verdict: >-
    {% set failed = r.diagnostics.failed %} {% if failed %}The model fails {{ 'these assumptions' if failed[1:] else 'one assumption'
    }}: {% for key in failed %}{{ say('assumptions.items.' ~ key ~ '.name') | lower }}{{ ', ' if not
    loop.last }}{% endfor %}. {% else %}No test that was run found the model’s assumptions to be
    violated.{% endif %} {% if r.diagnostics.has_untested %}Some tests could not be run.{% endif %}
  caption: Final estimates
  line: >-
    {% if r.subjects and r.subjects | length <= 4 %}{{ r.subjects | length | plural('Estimate',
    'Estimates') }}: {% for id, s in r.subjects.items() %}{{ say('rounded', s=s) }}{{ ' (' ~ id ~
    ')' if r.subjects | length > 1 }}{{ ', ' if not loop.last }}{% endfor %}. {% endif %} {% if
    r.expected_accuracy.median_error is none %}The model explains {{ r.r2 | percent(1) }} of the variance{% else
    %}The model’s median error is {{ r.expected_accuracy.median_error | percent(1) }}{% endif %}. {{
    say('summary.verdict') if r.usable else say('summary.unusable') }}
  unusable: >-
    {% if not r.significant %}The model is not statistically significant{% else %}The model is no more
    accurate than the mean unit price{% endif %}, so a valuation should not rest on it.
  figure: >-
    {% if r.value is not none %}{{ r.value | estimate | with_unit(r.target | unit) }}{% elif r.subjects
    and r.subjects | length <= 3 %}{{ say('advice.estimates') }}{% elif r.subjects %}{{
    r.verdicts.value_range[0] | estimate | with_unit(r.target | unit) }} to {{ r.verdicts.value_range[1]
    | estimate | with_unit(r.target | unit) }}{% else %}<i>R</i>² = {{ r.r2 | number(2) }}{% endif %}
  offers: >-
    {% set outside = r.verdicts.offered_outside %}{% if r.verdicts.offered[1:] %}The asking
    prices differ from the estimates by at most {{ r.verdicts.widest_gap | percent(1) }}{% if outside %}; {{ outside }} of them {{ outside | length |
    plural('lies', 'lie') }} outside the prediction interval{% else %}, and all lie within their
    prediction intervals{% endif %}.{% endif %}
appendix:
  heading: "Estimates and residuals – {{ title_of(name) }}"
  caption: "The estimate of each record: {{ title_of(name) }}"
  left_out: Cross-validated estimate
  error: Error
  capped: The first {{ shown }} of {{ r.n | number }} records are printed. {{ say('data.held') }}
side_by_side:
  heading: Comparison of the models
  idea: >-
    Table {{ ref('tab:models') }} sets the models of {{ group.target | named }} side by side.
    {% if not group.same_scale %}The coefficients of determination of a linear and a logarithmic model
    cannot be compared, because each measures a different variance. The errors under cross-validation can,
    since they are measured in the original units.{% endif %}
    {{ ' The models do not use the same records, so the comparison is only a guide.' if not group.same_rows }}
  caption: The regression models compared
  fit: Model
  form: Form
  forms: {none: linear, log: logarithmic}
  coefficients: Coefficients
  coefficient: >-
    {% if c %}{{ 'ln: ' if p.type == 'log' }}{{ c.estimate | significant }}{% else %}categories{% endif %}
  accuracy: Accuracy under cross-validation
  assumptions: Assumptions
  values: Estimates
  note: Statistically significant effects are in bold.
  result: >-
    {{ title_of(group.most_accurate) | quoted }} has the smallest mean error. {% if group.soundest |
    length == group.analyses | length %}The models fail the same number of assumptions. {% elif
    group.most_accurate in group.soundest %}No other model meets more of the assumptions, so it comes
    out best on both counts. {% else %}But {{ title_of(group.soundest[0]) | quoted }} meets more of the
    assumptions, so the criteria disagree.{% endif %} {% set outside =
    results[group.most_accurate].expected_outside_usual %}{% if outside %} However, it misses the recommended
    range for {% for key in outside %}{{ say('measures.' ~ key) }}{{ ', ' if not loop.last }}{% endfor
    %}.{% endif %} {% if group.spreads %} For any one property, the models differ by at most {{
    group.widest_spread | percent(1) }}.{% endif %}
  selection: >-
    For {{ title_of(model) | quoted }}, each trial also repeats the choice of predictors, which raises
    the error. With its predictors fixed, its mean error is {{ results[model].accuracy.mean_error |
    percent }}.
findings:
  constant_predictor:
    title: A predictor does not vary
    message: >-
      {{ column | named }} has the same value in every record ({{ r.constant[column] | amount(column) }}).
      Its effect cannot be estimated, so it is left out of the model.
  small_sample:
    title: Few records
    message: >-
      The model has {{ r.k | counted('coefficient', 'coefficients') }} besides the intercept, but only
      {{ r.n | counted('record', 'records') }}. The usual advice is ten records for each coefficient, here
      {{ advised | number }}. The estimates are unstable, and the tests are weak.
  rare_levels:
    title: Rare categories
    message: >-
      These levels of {{ column | named }} have fewer than five records:
      {% for level in (levels | list)[:10] %}{{ say(level) if r.candidates[column].type == 'yes_no' else say('level', level=level) }}
      ({{ levels[level] }}){{ ', ' if not loop.last }}{% endfor %}{{ ' and more' if levels | length > 10 }}.
      Their effects are estimated unreliably.
  model_not_significant:
    title: The model is not statistically significant
    message: >-
      The overall F-test (p {{ r.f_p | equals_p }}) did not show that the predictors matter at all.
      Such a model is not fit for valuation.
  insignificant_predictors:
    title: Unproven effects
    message: >-
      The {{ columns | length | plural('effect', 'effects') }} of {{ columns | named }} cannot be
      distinguished from zero at the {{ r.significance | percent(none) }} level. Such a coefficient
      should not be read as the price of the attribute; even its sign may be wrong.
  sign_reversal:
    title: A coefficient and its correlation differ in sign
    message: >-
      {{ column | named }} has a correlation of {{ correlation | number(2) }} with the dependent
      variable, yet acts the other way in the model. The usual cause is its relation to another
      predictor; check that the sign makes sense.
  misspecification:
    title: The model’s form is rejected
    message: >-
      The RESET test rejects the chosen form (p {{ r.diagnostics.tests.reset.p | equals_p }}). In part of the price
      range, the model may be too high or too low systematically.
    limitation: >-
      The model’s form does not fully fit the data, so it may be too high or too low in a part of the
      price range.
  heteroskedasticity:
    title: Errors of unequal variance, or heteroskedasticity
    message: >-
      Constant variance of the residuals is rejected by the {% for key in tests %}{{ say('tests.' ~ key
      ~ '.name') }} (p {{ r.diagnostics.tests[key].p | equals_p }}) {{- '' if loop.last else ' and ' if
      loop.revindex == 2 else ', ' }}{% endfor %} {{ tests | length | plural('test', 'tests') }}. That
      does not bias the coefficients, but {{ 'despite the robust standard errors, the prediction
      intervals' if r.standard_errors == 'hc3' else 'the standard errors, p-values and prediction
      intervals' }} are unreliable. A possible remedy: {{ say('remedy')[0] | lower }}{{
      say('remedy')[1:] }}
    limitation: >-
      The model does not err alike for all properties. That does not bias the estimates, but their
      intervals are only a guide.
  autocorrelation:
    title: The residuals of adjacent records are related
    message: >-
      The Durbin–Watson statistic is {{ r.diagnostics.tests.durbin_watson.statistic | number(2) }}, while independent
      residuals give about 2. The test depends on the order of the records. If they are in order of time
      or place, the model misses some of that effect; if they are in order of price, the result means nothing.
  non_normal_residuals:
    title: Normality of the residuals is rejected
    message: >-
      The prediction intervals are therefore only approximate. The usual causes are outlying records
      and skewed prices.
    limitation: The model’s errors are not normally distributed, so the intervals are only approximate.
  normality_test_replaced:
    title: Another normality test was used
    message: >-
      The Shapiro–Wilk test is reliable for at most {{ most | number }} records. The Jarque–Bera test was used instead.
  multicollinearity:
    title: Multicollinearity
    message: >-
      {{ columns | named }} {{ columns | length | plural('is', 'are') }} closely related to other predictors
      (VIF up to {{ r.diagnostics.max_vif | number(1) }}). Single coefficients are therefore unstable; the
      estimate of an ordinary property is little affected.
  influential_rows:
    title: Influential records
    message: >-
      {% set i = r.diagnostics.influence %}
      These records have an unusually large influence on the model: {{ (i.rows | map(attribute='id') | list or i.decisive) | listed(10) }}.
      {% if i.decisive %}Cook’s distance reaches {{ i.max_cooks_distance | number(2) }}, so a single record changes
      the result materially. {% endif %}
      They stay in the calculation; their details are worth checking at the source.
    limitation: >-
      The result depends much on single records (no. {{ r.diagnostics.influence.decisive | map('record',
      r.sample.table) | listed(10) }}), which were kept.
    printed: >-
      {% set i = r.diagnostics.influence %} These records have an unusually large influence on the
      model: {{ (i.rows | map(attribute='id') | list or i.decisive) | map('record', r.sample.table) |
      listed(10) }}. {% if i.decisive %}Cook’s distance reaches {{ i.max_cooks_distance | number(2) }},
      so a single record changes the result materially. {% endif %} {{ 'They stay in the calculation.'
      if i.decisive else 'No one of them changes the result materially, so they stay in the
      calculation.' }}
  tests_not_possible:
    title: Some tests cannot be run
    message: >-
      There are too few records or distinct values for these tests:
      {% for key in tests %}{{ say('tests.' ~ key ~ '.name') }}{{ ', ' if not loop.last }}{% endfor %}.
  accuracy_outside_range:
    title: >-
      {% if r.verdicts.is_inaccurate %}Accuracy outside the recommended
      range{% else %}The model {{ 'undervalues' if r.verdicts.undervalues_dear else 'overvalues' }} expensive properties relative to cheap ones{% endif %}
    message: >-
      The IAAO’s recommendation is not met by the {% for key in r.expected_outside_usual %}{{ 'median ratio' if
      key == 'median_ratio' else key | upper }} of {{ r.expected_accuracy[key] | number(2 if key == 'cod' else 3)
      }} (recommended: {{ say('accuracy.range', key=key) }}){{ '' if loop.last else ' and ' if
      loop.revindex == 2 else ', ' }}{% endfor %}. {% if 'prb' in r.expected_outside_usual and r.verdicts.is_inaccurate %}The model values expensive properties relatively {{ 'lower'
      if r.verdicts.undervalues_dear else 'higher' }} than cheap ones.{% endif %} {{ 'So low a COD is suspect;
      check that the prices are independent of each other.' if r.verdicts.is_too_uniform }}
    limitation: >-
      {% if r.verdicts.is_inaccurate %}The model’s accuracy lies outside the range recommended for mass
      appraisal.{% else %}The model values dear properties relatively {{ 'lower' if
      r.verdicts.undervalues_dear else 'higher' }} than cheap ones.{% endif %}
  baseline_is_better:
    title: The model does not beat the mean unit price
    message: >-
      Under cross-validation, a plain estimate from the mean unit price has a smaller mean error than the model.
      The chosen predictors add no accuracy.
  rows_not_validated:
    title: Records outside the cross-validation
    message: >-
      A record that is the only one of its category cannot be estimated from the others. Such records
      ({{ count | number }} in all) are not part of the measures of accuracy.
  extrapolation:
    title: Extrapolation
    message: >-
      For property {{ id }}, {{ column | named }} is {{ value | amount(column) }}, while the data hold
      only {% if low == high %}{{ low | amount(column) }}{% else %}the range from {{ low | amount(column) }} to {{ high | amount(column) }}{% endif %}.
      Outside the data the model is untested, and its error may be larger than the interval says.
  hidden_extrapolation:
    title: An unusual combination of attributes
    message: >-
      Each attribute of property {{ id }} is within the range of the data, but their combination is more unusual
      than that of any ordinary record (leverage {{ leverage | number(2) }} against {{ most | number(2) }}). The estimate is an extrapolation.
  asking_price_outside:
    title: The asking price is outside the interval
    message: >-
      The asking price of property {{ id }} lies {{ position }} the prediction interval. That sometimes
      happens by chance, but more likely the price is out of line with the market, or the property has
      an attribute that the model does not capture.
  interval_reaches_zero:
    title: The interval reaches below zero
    message: >-
      The lower limit for property {{ id }} is not positive. The linear model is too imprecise for it;
      a logarithmic model gives no negative values.
    limitation: >-
      The estimate of property {{ id }} is so uncertain that the lower limit of its interval is not
      positive.
  models_disagree:
    title: The models disagree
    message: >-
      The highest estimate of property {{ id }} is {{ spread | percent(1) }} above the lowest. The result depends
      materially on the choice of model.
key_figures:
  adjusted_r2: adjusted R²
trace:
  method: >-
    Least-squares regression of {{ 'the logarithm of ' if r.transform == 'log' }}{{ r.target | named }}
    on {{ r.predictors | named }}.
cover:
  kind: >-
    {{ say('cover.valuation') }}
table_names:
  data: The model’s data
rounded: >-
  {{ s.value | estimate(s.low, s.high) | with_unit(r.target | unit) }}
mentions:
  pareto: Figure {{ number }} compares the strength of the evidence for each effect.
  value_steps: Figure {{ number }} shows what each attribute adds.
  predictions: Figure {{ number }} sets the estimates against the observed values.
  residuals: Figure {{ number }} shows the residuals.
advice:
  estimates: >-
    {% for id, s in (r.subjects.items() | list)[:6] %}{{ say('rounded', s=s) }}{{ ' (' ~ id ~ ')' if
    r.subjects | length > 1 }}{{ '' if loop.last else ' and ' if loop.revindex == 2 else ', ' }}{%
    endfor %}{{ ' and others' if r.subjects | length > 6 }}
  question: >-
    The task was to {% if r.subjects %}estimate from market data the {{ r.target | label | lower }} of
    {{ r.subjects | length | counted('property', 'properties') if r.subjects | length > 1 else 'the
    property' }}{% else %}find what {{ r.target | named }} depends on{% endif %}.
  answer: >-
    {% if r.subjects %}The final {{ 'estimates are' if r.subjects | length > 1 else 'estimate is' }},
    rounded, <b>{{ say('advice.estimates') }}</b>. {{ say('summary.offers') }}{% endif %}
  step: >-
    {{ title_of(name) }} {{ say('advice.where') }} {% if r.subjects %}gives {{ say('advice.estimates')
    }}{% else %}explains {{ r.r2 | percent(1) }} of the variance{% endif %}. {{ say('summary.verdict')
    if r.diagnostics.failed }}
  basis: >-
    {{ say('summary.basis') }} {{ say('summary.quality') }}
  interval: >-
    {{ say('summary.interval') }}
  tests: >-
    {{ say('summary.verdict') }}
  unusable: <b>{{ say('summary.unusable') }}</b>
  asking: >-
    {{ say('summary.asking') }}
  usual_error: >-
    the model overvalued {{ 'property ' ~ id if r.subjects | length > 1 else 'the property' }} by its
    usual error of {{ error | percent(1) }}
  average_attribute: >-
    {{ 'property ' ~ id if r.subjects | length > 1 else 'the property' }} had the sample’s mean level of
    {{ column | named }}
  outside_range: >-
    {{ say('findings.accuracy_outside_range.limitation') }}
