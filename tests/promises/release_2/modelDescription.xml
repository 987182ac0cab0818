<?xml version='1.0' encoding='UTF-8'?>
<fmiModelDescription fmiVersion="2.0" modelName="row5" guid="{80398d10-1ee4-56ad-8e9e-1f71c89cb54e}" description="Splits a power demand over 5 wind turbines, once a second" version="5b130994" license="Apache-2.0; see documentation/licenses" generationTool="windmpc 0.1.0" variableNamingConvention="structured">
  <CoSimulation modelIdentifier="windmpc" canHandleVariableCommunicationStepSize="true" canGetAndSetFMUstate="true" canSerializeFMUstate="true">
    <SourceFiles>
      <File name="windmpc_available.c" />
      <File name="windmpc_check.c" />
      <File name="windmpc_condense.c" />
      <File name="windmpc_demand.c" />
      <File name="windmpc_design.c" />
      <File name="windmpc_estimate.c" />
      <File name="windmpc_farm.c" />
      <File name="windmpc_firm.c" />
      <File name="windmpc_fmu.c" />
      <File name="windmpc_fmu_state.c" />
      <File name="windmpc_fmu_unsupported.c" />
      <File name="windmpc_fmu_values.c" />
      <File name="windmpc_forecast.c" />
      <File name="windmpc_governor.c" />
      <File name="windmpc_grid.c" />
      <File name="windmpc_limits.c" />
      <File name="windmpc_meter.c" />
      <File name="windmpc_model.c" />
      <File name="windmpc_observe.c" />
      <File name="windmpc_preview.c" />
      <File name="windmpc_request.c" />
      <File name="windmpc_response.c" />
      <File name="windmpc_screen.c" />
      <File name="windmpc_shares.c" />
      <File name="windmpc_solve.c" />
      <File name="windmpc_solver.c" />
      <File name="windmpc_step.c" />
      <File name="windmpc_strays.c" />
      <File name="windmpc_task.c" />
      <File name="windmpc_units.c" />
      <File name="windmpc_wakes.c" />
      <File name="windmpc_watch.c" />
      <File name="windmpc_wind.c" />
    </SourceFiles>
  </CoSimulation>
  <UnitDefinitions>
    <Unit name="Hz">
      <BaseUnit s="-1" />
    </Unit>
    <Unit name="W">
      <BaseUnit kg="1" m="2" s="-3" />
    </Unit>
    <Unit name="deg">
      <BaseUnit rad="1" factor="0.017453292519943295" />
    </Unit>
    <Unit name="m/s">
      <BaseUnit m="1" s="-1" />
    </Unit>
    <Unit name="rad/s">
      <BaseUnit rad="1" s="-1" />
    </Unit>
  </UnitDefinitions>
  <LogCategories>
    <Category name="logStatusError" />
  </LogCategories>
  <DefaultExperiment startTime="0" stopTime="900" stepSize="1" />
  <ModelVariables>
    <ScalarVariable name="inputs.demand" valueReference="0" description="power that the whole farm shall deliver" causality="input" variability="continuous">
      <Real unit="W" start="0" />
    </ScalarVariable>
    <ScalarVariable name="inputs.direction" valueReference="1" description="where the wind comes from, if has_direction" causality="input" variability="continuous">
      <Real unit="deg" start="0" />
    </ScalarVariable>
    <ScalarVariable name="inputs.wind[1]" valueReference="2" description="rotor-effective wind speed" causality="input" variability="continuous">
      <Real unit="m/s" start="0" />
    </ScalarVariable>
    <ScalarVariable name="inputs.wind[2]" valueReference="3" description="rotor-effective wind speed" causality="input" variability="continuous">
      <Real unit="m/s" start="0" />
    </ScalarVariable>
    <ScalarVariable name="inputs.wind[3]" valueReference="4" description="rotor-effective wind speed" causality="input" variability="continuous">
      <Real unit="m/s" start="0" />
    </ScalarVariable>
    <ScalarVariable name="inputs.wind[4]" valueReference="5" description="rotor-effective wind speed" causality="input" variability="continuous">
      <Real unit="m/s" start="0" />
    </ScalarVariable>
    <ScalarVariable name="inputs.wind[5]" valueReference="6" description="rotor-effective wind speed" causality="input" variability="continuous">
      <Real unit="m/s" start="0" />
    </ScalarVariable>
    <ScalarVariable name="inputs.pitch[1]" valueReference="7" description="collective blade pitch" causality="input" variability="continuous">
      <Real unit="deg" start="0" />
    </ScalarVariable>
    <ScalarVariable name="inputs.pitch[2]" valueReference="8" description="collective blade pitch" causality="input" variability="continuous">
      <Real unit="deg" start="0" />
    </ScalarVariable>
    <ScalarVariable name="inputs.pitch[3]" valueReference="9" description="collective blade pitch" causality="input" variability="continuous">
      <Real unit="deg" start="0" />
    </ScalarVariable>
    <ScalarVariable name="inputs.pitch[4]" valueReference="10" description="collective blade pitch" causality="input" variability="continuous">
      <Real unit="deg" start="0" />
    </ScalarVariable>
    <ScalarVariable name="inputs.pitch[5]" valueReference="11" description="collective blade pitch" causality="input" variability="continuous">
      <Real unit="deg" start="0" />
    </ScalarVariable>
    <ScalarVariable name="inputs.rotor_speed[1]" valueReference="12" description="rotor speed" causality="input" variability="continuous">
      <Real unit="rad/s" start="0" />
    </ScalarVariable>
    <ScalarVariable name="inputs.rotor_speed[2]" valueReference="13" description="rotor speed" causality="input" variability="continuous">
      <Real unit="rad/s" start="0" />
    </ScalarVariable>
    <ScalarVariable name="inputs.rotor_speed[3]" valueReference="14" description="rotor speed" causality="input" variability="continuous">
      <Real unit="rad/s" start="0" />
    </ScalarVariable>
    <ScalarVariable name="inputs.rotor_speed[4]" valueReference="15" description="rotor speed" causality="input" variability="continuous">
      <Real unit="rad/s" start="0" />
    </ScalarVariable>
    <ScalarVariable name="inputs.rotor_speed[5]" valueReference="16" description="rotor speed" causality="input" variability="continuous">
      <Real unit="rad/s" start="0" />
    </ScalarVariable>
    <ScalarVariable name="inputs.generator_speed[1]" valueReference="17" description="filtered generator speed" causality="input" variability="continuous">
      <Real unit="rad/s" start="0" />
    </ScalarVariable>
    <ScalarVariable name="inputs.generator_speed[2]" valueReference="18" description="filtered generator speed" causality="input" variability="continuous">
      <Real unit="rad/s" start="0" />
    </ScalarVariable>
    <ScalarVariable name="inputs.generator_speed[3]" valueReference="19" description="filtered generator speed" causality="input" variability="continuous">
      <Real unit="rad/s" start="0" />
    </ScalarVariable>
    <ScalarVariable name="inputs.generator_speed[4]" valueReference="20" description="filtered generator speed" causality="input" variability="continuous">
      <Real unit="rad/s" start="0" />
    </ScalarVariable>
    <ScalarVariable name="inputs.generator_speed[5]" valueReference="21" description="filtered generator speed" causality="input" variability="continuous">
      <Real unit="rad/s" start="0" />
    </ScalarVariable>
    <ScalarVariable name="inputs.power[1]" valueReference="22" description="mean electrical output over the last step" causality="input" variability="continuous">
      <Real unit="W" start="0" />
    </ScalarVariable>
    <ScalarVariable name="inputs.power[2]" valueReference="23" description="mean electrical output over the last step" causality="input" variability="continuous">
      <Real unit="W" start="0" />
    </ScalarVariable>
    <ScalarVariable name="inputs.power[3]" valueReference="24" description="mean electrical output over the last step" causality="input" variability="continuous">
      <Real unit="W" start="0" />
    </ScalarVariable>
    <ScalarVariable name="inputs.power[4]" valueReference="25" description="mean electrical output over the last step" causality="input" variability="continuous">
      <Real unit="W" start="0" />
    </ScalarVariable>
    <ScalarVariable name="inputs.power[5]" valueReference="26" description="mean electrical output over the last step" causality="input" variability="continuous">
      <Real unit="W" start="0" />
    </ScalarVariable>
    <ScalarVariable name="inputs.available[1]" valueReference="27" description="the turbine's own estimate, if has_available" causality="input" variability="continuous">
      <Real unit="W" start="0" />
    </ScalarVariable>
    <ScalarVariable name="inputs.available[2]" valueReference="28" description="the turbine's own estimate, if has_available" causality="input" variability="continuous">
      <Real unit="W" start="0" />
    </ScalarVariable>
    <ScalarVariable name="inputs.available[3]" valueReference="29" description="the turbine's own estimate, if has_available" causality="input" variability="continuous">
      <Real unit="W" start="0" />
    </ScalarVariable>
    <ScalarVariable name="inputs.available[4]" valueReference="30" description="the turbine's own estimate, if has_available" causality="input" variability="continuous">
      <Real unit="W" start="0" />
    </ScalarVariable>
    <ScalarVariable name="inputs.available[5]" valueReference="31" description="the turbine's own estimate, if has_available" causality="input" variability="continuous">
      <Real unit="W" start="0" />
    </ScalarVariable>
    <ScalarVariable name="inputs.online[1]" valueReference="32" description="1 running, 0 stopped" causality="input" variability="discrete">
      <Integer start="1" />
    </ScalarVariable>
    <ScalarVariable name="inputs.online[2]" valueReference="33" description="1 running, 0 stopped" causality="input" variability="discrete">
      <Integer start="1" />
    </ScalarVariable>
    <ScalarVariable name="inputs.online[3]" valueReference="34" description="1 running, 0 stopped" causality="input" variability="discrete">
      <Integer start="1" />
    </ScalarVariable>
    <ScalarVariable name="inputs.online[4]" valueReference="35" description="1 running, 0 stopped" causality="input" variability="discrete">
      <Integer start="1" />
    </ScalarVariable>
    <ScalarVariable name="inputs.online[5]" valueReference="36" description="1 running, 0 stopped" causality="input" variability="discrete">
      <Integer start="1" />
    </ScalarVariable>
    <ScalarVariable name="inputs.has_direction" valueReference="37" description="1 if direction is measured, else 0" causality="input" variability="discrete">
      <Integer start="0" />
    </ScalarVariable>
    <ScalarVariable name="inputs.has_available" valueReference="38" description="1 if available is filled in, else 0" causality="input" variability="discrete">
      <Integer start="0" />
    </ScalarVariable>
    <ScalarVariable name="inputs.meter" valueReference="39" description="at the grid, if the design has a meter" causality="input" variability="continuous">
      <Real unit="W" start="0" />
    </ScalarVariable>
    <ScalarVariable name="inputs.frequency" valueReference="40" description="of the grid, if the design has a nominal one" causality="input" variability="continuous">
      <Real unit="Hz" start="0" />
    </ScalarVariable>
    <ScalarVariable name="inputs.reserve" valueReference="41" description="to keep under the firm power, in place of the design's" causality="input" variability="continuous">
      <Real unit="W" start="0" />
    </ScalarVariable>
    <ScalarVariable name="inputs.has_reserve" valueReference="42" description="1 if reserve is filled in, else 0" causality="input" variability="discrete">
      <Integer start="0" />
    </ScalarVariable>
    <ScalarVariable name="outputs.setpoints[1]" valueReference="43" description="always finite and within 0..rated" causality="output" variability="discrete">
      <Real unit="W" />
    </ScalarVariable>
    <ScalarVariable name="outputs.setpoints[2]" valueReference="44" description="always finite and within 0..rated" causality="output" variability="discrete">
      <Real unit="W" />
    </ScalarVariable>
    <ScalarVariable name="outputs.setpoints[3]" valueReference="45" description="always finite and within 0..rated" causality="output" variability="discrete">
      <Real unit="W" />
    </ScalarVariable>
    <ScalarVariable name="outputs.setpoints[4]" valueReference="46" description="always finite and within 0..rated" causality="output" variability="discrete">
      <Real unit="W" />
    </ScalarVariable>
    <ScalarVariable name="outputs.setpoints[5]" valueReference="47" description="always finite and within 0..rated" causality="output" variability="discrete">
      <Real unit="W" />
    </ScalarVariable>
    <ScalarVariable name="outputs.rejected[1]" valueReference="48" description="bits that name the faults" causality="output" variability="discrete">
      <Integer />
    </ScalarVariable>
    <ScalarVariable name="outputs.rejected[2]" valueReference="49" description="bits that name the faults" causality="output" variability="discrete">
      <Integer />
    </ScalarVariable>
    <ScalarVariable name="outputs.rejected[3]" valueReference="50" description="bits that name the faults" causality="output" variability="discrete">
      <Integer />
    </ScalarVariable>
    <ScalarVariable name="outputs.rejected[4]" valueReference="51" description="bits that name the faults" causality="output" variability="discrete">
      <Integer />
    </ScalarVariable>
    <ScalarVariable name="outputs.rejected[5]" valueReference="52" description="bits that name the faults" causality="output" variability="discrete">
      <Integer />
    </ScalarVariable>
    <ScalarVariable name="outputs.status" valueReference="53" description="0 OPTIMAL, 1 LIMITED, 2 DEGRADED, 3 FALLBACK, 4 no answer" causality="output" variability="discrete">
      <Integer />
    </ScalarVariable>
    <ScalarVariable name="outputs.iterations" valueReference="54" description="solver iterations in this step" causality="output" variability="discrete">
      <Integer />
    </ScalarVariable>
    <ScalarVariable name="outputs.target" valueReference="55" description="the demand after the grid functions" causality="output" variability="discrete">
      <Real unit="W" />
    </ScalarVariable>
    <ScalarVariable name="outputs.available" valueReference="56" description="what the farm would deliver if it were released" causality="output" variability="discrete">
      <Real unit="W" />
    </ScalarVariable>
    <ScalarVariable name="outputs.firm" valueReference="57" description="what it can hold with the design's probability" causality="output" variability="discrete">
      <Real unit="W" />
    </ScalarVariable>
    <ScalarVariable name="outputs.set_by" valueReference="58" description="what set the target: 0 DEMAND, 1 FALLBACK_DEMAND, 2 RESERVE, 3 GRADIENT, 4 FREQUENCY_SENSITIVE, 5 UNDER_FREQUENCY, 6 OVER_FREQUENCY, 7 EXPORT_LIMIT" causality="output" variability="discrete">
      <Integer />
    </ScalarVariable>
    <ScalarVariable name="steps" valueReference="59" description="steps of the controller so far" causality="output" variability="discrete">
      <Integer />
    </ScalarVariable>
  </ModelVariables>
  <ModelStructure>
    <Outputs>
      <Unknown index="44" dependencies="" />
      <Unknown index="45" dependencies="" />
      <Unknown index="46" dependencies="" />
      <Unknown index="47" dependencies="" />
      <Unknown index="48" dependencies="" />
      <Unknown index="49" dependencies="" />
      <Unknown index="50" dependencies="" />
      <Unknown index="51" dependencies="" />
      <Unknown index="52" dependencies="" />
      <Unknown index="53" dependencies="" />
      <Unknown index="54" dependencies="" />
      <Unknown index="55" dependencies="" />
      <Unknown index="56" dependencies="" />
      <Unknown index="57" dependencies="" />
      <Unknown index="58" dependencies="" />
      <Unknown index="59" dependencies="" />
      <Unknown index="60" dependencies="" />
    </Outputs>
    <InitialUnknowns>
      <Unknown index="44" dependencies="" />
      <Unknown index="45" dependencies="" />
      <Unknown index="46" dependencies="" />
      <Unknown index="47" dependencies="" />
      <Unknown index="48" dependencies="" />
      <Unknown index="49" dependencies="" />
      <Unknown index="50" dependencies="" />
      <Unknown index="51" dependencies="" />
      <Unknown index="52" dependencies="" />
      <Unknown index="53" dependencies="" />
      <Unknown index="54" dependencies="" />
      <Unknown index="55" dependencies="" />
      <Unknown index="56" dependencies="" />
      <Unknown index="57" dependencies="" />
      <Unknown index="58" dependencies="" />
      <Unknown index="59" dependencies="" />
      <Unknown index="60" dependencies="" />
    </InitialUnknowns>
  </ModelStructure>
</fmiModelDescription>
