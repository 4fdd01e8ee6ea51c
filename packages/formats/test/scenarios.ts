export const environment = (name, inner) => `<Environment name="${name}">${inner}</Environment>`

export function declare(parameters) {
  const lines = Object.entries(parameters).map(
    ([name, value]) => `<ParameterDeclaration name="${name}" value="${value}"/>`,
  )
  return `<ParameterDeclarations>${lines.join('')}</ParameterDeclarations>`
}

/** A whole scenario with one action for each environment or catalogue reference. */
export function scenario(environments, parameters = {}) {
  const actions = environments.map(
    (inner) => `<GlobalAction><EnvironmentAction>${inner}</EnvironmentAction></GlobalAction>`,
  )
  return `<OpenSCENARIO><FileHeader revMajor="1" revMinor="3"/>${declare(parameters)}
    <Entities><ScenarioObject name="Car"><CatalogReference entryName="van"/></ScenarioObject></Entities>
    <Storyboard><Init><Actions>${actions.join('')}</Actions></Init></Storyboard></OpenSCENARIO>`
}

export const SQUALL = environment(
  'squall',
  `${declare({ Rain: 12.5 })}
  <TimeOfDay animation="false" dateTime="2026-03-02T08:15:00"/>
  <Weather fractionalCloudCover="sixOktas" temperature="279.15" atmosphericPressure="99100">
    <Sun azimuth="1.570796" elevation="0.523599" illuminance="8000"/>
    <Fog visualRange="900"/>
    <Precipitation precipitationType="rain" precipitationIntensity="$Rain"/>
    <Wind direction="0" speed="14"/>
  </Weather>
  <RoadCondition frictionScaleFactor="0.8" wetness="wetWithPuddles"/>`,
)
