<?xml version="1.0" encoding="UTF-8"?>
<!-- What the rules of SPIR-V built-ins speak of. The values are those of SPIR-V. The values of
     SpvBuiltIn are added as a revision is read: one for each page of rules. -->
<registry>
  <types>
    <type category="enum" name="SpvBuiltIn"/>
    <type category="enum" name="SpvExecutionModel"/>
    <type category="enum" name="SpvExecutionMode"/>
    <type category="enum" name="SpvStorageClass"/>
    <type category="enum" name="SpvDecoration"/>
    <type category="enum" name="SpvCapability"/>
    <type category="enum" name="SpvInstruction"/>
    <type category="enum" name="VeScalarKind"/>
    <type category="enum" name="SpvRayFlags"/>
    <type category="bitmask" requires="SpvRayFlags">typedef <type>VkFlags</type> <name>VeRayFlags</name>;</type>
    <!-- The operands of one execution of an instruction that traces a ray, under the names that the rules use. -->
    <type category="struct" name="VeRayOperands">
      <member><type>VeRayFlags</type> <name>Rayflags</name></member>
      <member><type>float</type> <name>RayTmin</name></member>
      <member><type>float</type> <name>RayTmax</name></member>
      <member><type>float</type> <name>time</name></member>
    </type>
    <!-- A variable or block member, as one entry point uses it. -->
    <type category="struct" name="VeSpirvVariable">
      <member><type>SpvExecutionModel</type> <name>executionModel</name></member>
      <member><type>SpvStorageClass</type> <name>storageClass</name></member>
      <member><type>VeScalarKind</type> <name>scalarKind</name></member>
      <member><type>uint32_t</type> <name>width</name></member> <!-- of a scalar, in bits -->
      <member><type>uint32_t</type> <name>components</name></member> <!-- 1 for a scalar -->
      <member><type>uint32_t</type> <name>columns</name></member> <!-- 1 unless it is a matrix -->
      <member><type>uint32_t</type> <name>dimensions</name></member> <!-- 0 unless it is an array, beyond that of an arrayed interface -->
      <member><type>uint32_t</type> <name>length</name></member> <!-- of an array -->
    </type>
  </types>
  <enums name="SpvBuiltIn" type="enum">
    <enum value="1" name="SpvBuiltInPointSize"/> <!-- terms name it, so every revision needs it -->
  </enums>
  <enums name="VeScalarKind" type="enum">
    <enum value="0" name="VE_SCALAR_BOOLEAN"/>
    <enum value="1" name="VE_SCALAR_INTEGER"/>
    <enum value="2" name="VE_SCALAR_FLOAT"/>
  </enums>
  <enums name="SpvExecutionModel" type="enum">
    <enum value="0" name="SpvExecutionModelVertex"/>
    <enum value="1" name="SpvExecutionModelTessellationControl"/>
    <enum value="2" name="SpvExecutionModelTessellationEvaluation"/>
    <enum value="3" name="SpvExecutionModelGeometry"/>
    <enum value="4" name="SpvExecutionModelFragment"/>
    <enum value="5" name="SpvExecutionModelGLCompute"/>
    <enum value="5267" name="SpvExecutionModelTaskNV"/>
    <enum value="5268" name="SpvExecutionModelMeshNV"/>
    <enum value="5313" name="SpvExecutionModelRayGenerationKHR"/>
    <enum value="5314" name="SpvExecutionModelIntersectionKHR"/>
    <enum value="5315" name="SpvExecutionModelAnyHitNV"/>
    <enum value="5315" name="SpvExecutionModelAnyHitKHR"/>
    <enum value="5316" name="SpvExecutionModelClosestHitNV"/>
    <enum value="5316" name="SpvExecutionModelClosestHitKHR"/>
    <enum value="5317" name="SpvExecutionModelMissKHR"/>
    <enum value="5318" name="SpvExecutionModelCallableKHR"/>
    <enum value="5364" name="SpvExecutionModelTaskEXT"/>
    <enum value="5365" name="SpvExecutionModelMeshEXT"/>
  </enums>
  <enums name="SpvStorageClass" type="enum">
    <enum value="1" name="SpvStorageClassInput"/>
    <enum value="2" name="SpvStorageClassUniform"/>
    <enum value="3" name="SpvStorageClassOutput"/>
    <enum value="4" name="SpvStorageClassWorkgroup"/>
    <enum value="6" name="SpvStorageClassPrivate"/>
    <enum value="7" name="SpvStorageClassFunction"/>
    <enum value="9" name="SpvStorageClassPushConstant"/>
    <enum value="12" name="SpvStorageClassStorageBuffer"/>
  </enums>
  <enums name="SpvDecoration" type="enum">
    <enum value="2" name="SpvDecorationBlock"/>
    <enum value="14" name="SpvDecorationFlat"/>
    <enum value="15" name="SpvDecorationPatch"/>
    <enum value="5252" name="SpvDecorationViewportRelativeNV"/>
    <enum value="5271" name="SpvDecorationPerPrimitiveEXT"/>
    <enum value="5272" name="SpvDecorationPerViewNV"/>
    <enum value="5285" name="SpvDecorationPerVertexKHR"/>
  </enums>
  <enums name="SpvExecutionMode" type="enum">
    <enum value="6" name="SpvExecutionModePixelCenterInteger"/>
    <enum value="7" name="SpvExecutionModeOriginUpperLeft"/>
    <enum value="8" name="SpvExecutionModeOriginLowerLeft"/>
    <enum value="9" name="SpvExecutionModeEarlyFragmentTests"/>
    <enum value="10" name="SpvExecutionModePointMode"/>
    <enum value="11" name="SpvExecutionModeXfb"/>
    <enum value="12" name="SpvExecutionModeDepthReplacing"/>
    <enum value="26" name="SpvExecutionModeOutputVertices"/>
    <enum value="27" name="SpvExecutionModeOutputPoints"/>
    <enum value="28" name="SpvExecutionModeOutputLineStrip"/>
    <enum value="4446" name="SpvExecutionModePostDepthCoverage"/>
    <enum value="4459" name="SpvExecutionModeDenormPreserve"/>
    <enum value="4460" name="SpvExecutionModeDenormFlushToZero"/>
    <enum value="4461" name="SpvExecutionModeSignedZeroInfNanPreserve"/>
    <enum value="4462" name="SpvExecutionModeRoundingModeRTE"/>
    <enum value="4463" name="SpvExecutionModeRoundingModeRTZ"/>
    <enum value="5017" name="SpvExecutionModeEarlyAndLateFragmentTestsAMD"/>
    <enum value="5027" name="SpvExecutionModeStencilRefReplacingEXT"/>
    <enum value="5079" name="SpvExecutionModeStencilRefUnchangedFrontAMD"/>
    <enum value="5080" name="SpvExecutionModeStencilRefGreaterFrontAMD"/>
    <enum value="5081" name="SpvExecutionModeStencilRefLessFrontAMD"/>
    <enum value="5082" name="SpvExecutionModeStencilRefUnchangedBackAMD"/>
    <enum value="5083" name="SpvExecutionModeStencilRefGreaterBackAMD"/>
    <enum value="5084" name="SpvExecutionModeStencilRefLessBackAMD"/>
    <enum value="5269" name="SpvExecutionModeOutputLinesNV"/>
    <enum value="5269" name="SpvExecutionModeOutputLinesEXT"/>
    <enum value="5270" name="SpvExecutionModeOutputPrimitivesNV"/>
    <enum value="5270" name="SpvExecutionModeOutputPrimitivesEXT"/>
    <enum value="5298" name="SpvExecutionModeOutputTrianglesNV"/>
    <enum value="5298" name="SpvExecutionModeOutputTrianglesEXT"/>
  </enums>
  <enums name="SpvCapability" type="enum">
    <enum value="40" name="SpvCapabilityInputAttachment"/>
    <enum value="54" name="SpvCapabilityGeometryStreams"/>
    <enum value="4166" name="SpvCapabilityTileImageColorReadAccessEXT"/>
    <enum value="4167" name="SpvCapabilityTileImageDepthReadAccessEXT"/>
    <enum value="4168" name="SpvCapabilityTileImageStencilReadAccessEXT"/>
    <enum value="4472" name="SpvCapabilityRayQueryKHR"/>
    <enum value="5067" name="SpvCapabilityShaderEnqueueAMDX"/>
  </enums>
  <enums name="SpvInstruction" type="enum">
    <enum value="99" name="SpvInstructionOpImageWrite"/>
    <enum value="4161" name="SpvInstructionOpDepthAttachmentReadEXT"/>
    <enum value="4162" name="SpvInstructionOpStencilAttachmentReadEXT"/>
    <enum value="4445" name="SpvInstructionOpTraceRayKHR"/>
    <enum value="4473" name="SpvInstructionOpRayQueryInitializeKHR"/>
    <enum value="4480" name="SpvInstructionOpImageSampleWeightedQCOM"/>
    <enum value="4480" name="SpvInstructionOpImageWeightedSampleQCOM"/>
    <enum value="4481" name="SpvInstructionOpImageBoxFilterQCOM"/>
    <enum value="4482" name="SpvInstructionOpImageBlockMatchSSDQCOM"/>
    <enum value="4483" name="SpvInstructionOpImageBlockMatchSADQCOM"/>
    <enum value="4500" name="SpvInstructionOpImageBlockMatchWindowSSDQCOM"/>
    <enum value="4501" name="SpvInstructionOpImageBlockMatchWindowSADQCOM"/>
    <enum value="4502" name="SpvInstructionOpImageBlockMatchGatherSSDQCOM"/>
    <enum value="4503" name="SpvInstructionOpImageBlockMatchGatherSADQCOM"/>
    <enum value="5256" name="SpvInstructionOpHitObjectTraceRayMotionNV"/>
    <enum value="5260" name="SpvInstructionOpHitObjectTraceRayNV"/>
    <enum value="5311" name="SpvInstructionOpHitObjectTraceReorderExecuteEXT"/>
    <enum value="5312" name="SpvInstructionOpHitObjectTraceMotionReorderExecuteEXT"/>
    <enum value="5316" name="SpvInstructionOpHitObjectTraceRayEXT"/>
    <enum value="5317" name="SpvInstructionOpHitObjectTraceRayMotionEXT"/>
    <enum value="5339" name="SpvInstructionOpTraceRayMotionNV"/>
  </enums>
  <enums name="SpvRayFlags" type="bitmask">
    <enum bitpos="0" name="SpvRayFlagsOpaqueKHR"/>
    <enum bitpos="1" name="SpvRayFlagsNoOpaqueKHR"/>
    <enum bitpos="2" name="SpvRayFlagsTerminateOnFirstHitKHR"/>
    <enum bitpos="3" name="SpvRayFlagsSkipClosestHitShaderKHR"/>
    <enum bitpos="4" name="SpvRayFlagsCullBackFacingTrianglesKHR"/>
    <enum bitpos="5" name="SpvRayFlagsCullFrontFacingTrianglesKHR"/>
    <enum bitpos="6" name="SpvRayFlagsCullOpaqueKHR"/>
    <enum bitpos="7" name="SpvRayFlagsCullNoOpaqueKHR"/>
    <enum bitpos="8" name="SpvRayFlagsSkipTrianglesKHR"/>
    <enum bitpos="9" name="SpvRayFlagsSkipAABBsKHR"/>
  </enums>
</registry>
