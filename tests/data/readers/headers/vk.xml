<?xml version="1.0" encoding="UTF-8"?>
<registry>
  <comment>A toy API in the schema of vk.xml, for the readers' tests.</comment>
  <platforms><platform name="attic" protect="VK_USE_PLATFORM_ATTIC"/></platforms>
  <types>
    <type api="vulkan" category="define">#define <name>VK_HEADER_VERSION</name> 7</type>
    <type api="vulkansc" category="define">#define <name>VK_HEADER_VERSION</name> 99</type>
    <type category="basetype">typedef <type>uint32_t</type> <name>VkBool32</name>;</type>
    <type category="basetype">typedef <type>uint32_t</type> <name>VkFlags</name>;</type>
    <type category="basetype">typedef <type>uint64_t</type> <name>VkDeviceSize</name>;</type>
    <type category="handle"><type>VK_DEFINE_HANDLE</type>(<name>VkDevice</name>)</type>
    <type category="handle" parent="VkDevice"><type>VK_DEFINE_HANDLE</type>(<name>VkCommandBuffer</name>)</type>
    <type category="handle" parent="VkDevice"><type>VK_DEFINE_NON_DISPATCHABLE_HANDLE</type>(<name>VkKite</name>)</type>
    <type category="enum" name="VkStructureType"/>
    <type category="enum" name="VkQueueFlagBits"/>
    <type category="enum" name="VkKiteFlagBits"/>
    <type category="bitmask" requires="VkKiteFlagBits">typedef <type>VkFlags</type> <name>VkKiteFlags</name>;</type>
    <type category="bitmask">typedef <type>VkFlags</type> <name>VkTailFlags</name>;</type>
    <type category="struct" name="VkKiteCreateInfo">
      <member values="VK_STRUCTURE_TYPE_KITE_CREATE_INFO"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true">const <type>void</type>* <name>pNext</name></member>
      <member><type>VkKiteFlags</type> <name>flags</name></member>
      <member api="vulkansc"><type>uint64_t</type> <name>safety</name></member>
      <member optional="true"><type>uint32_t</type> <name>lineCount</name></member>
      <member len="lineCount">const <type>float</type>* <name>pLines</name></member>
    </type>
    <type category="struct" name="VkTailInfo" structextends="VkKiteCreateInfo">
      <member><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true">const <type>void</type>* <name>pNext</name></member>
      <member optional="true"><type>VkTailFlags</type> <name>flags</name></member>
    </type>
    <type category="struct" name="VkTailInfoKHR" alias="VkTailInfo"/>
    <type category="struct" name="VkKnot">
      <member><type>uint8_t</type> <name>tag</name>[<enum>VK_TAG_SIZE</enum>]</member>
      <member><type>uint32_t</type> <name>turns</name>:24</member>
      <member><type>uint32_t</type> <name>hand</name>:8</member>
      <member><type>VkDeviceSize</type> <name>length</name></member>
    </type>
    <type category="struct" name="VkSecretInfo"><member><type>uint32_t</type> <name>code</name></member></type>
    <type category="struct" name="VkPhysicalDeviceFeatures"><member><type>VkBool32</type> <name>stunts</name></member></type>
    <type category="struct" name="VkPhysicalDeviceLimits"><member><type>uint32_t</type> <name>maxHeight</name></member></type>
  </types>
  <enums name="API Constants">
    <enum name="VK_TAG_SIZE" value="3"/>
    <enum name="VK_WHOLE_SIZE" value="(~0ULL)"/>
    <enum name="VK_NEARLY_ALL" value="(~0U-1)"/>
    <enum name="VK_SLACK" value="0.25f"/>
  </enums>
  <enums name="VkStructureType" type="enum"><enum name="VK_STRUCTURE_TYPE_KITE_CREATE_INFO" value="1"/></enums>
  <enums name="VkQueueFlagBits" type="bitmask">
    <enum name="VK_QUEUE_GRAPHICS_BIT" bitpos="0"/>
    <enum name="VK_QUEUE_COMPUTE_BIT" bitpos="1"/>
  </enums>
  <enums name="VkKiteFlagBits" type="bitmask">
    <enum name="VK_KITE_RED_BIT" bitpos="0"/>
    <enum name="VK_KITE_ALL" value="0x7FFFFFFF"/>
  </enums>
  <commands>
    <command>
      <proto><type>void</type> <name>vkCreateKite</name></proto>
      <param><type>VkDevice</type> <name>device</name></param>
      <param>const <type>VkKiteCreateInfo</type>* <name>pCreateInfo</name></param>
      <param><type>VkKite</type>* <name>pKite</name></param>
    </command>
    <command queues="graphics" renderpass="outside" cmdbufferlevel="primary">
      <proto><type>void</type> <name>vkCmdFly</name></proto>
      <param externsync="true"><type>VkCommandBuffer</type> <name>commandBuffer</name></param>
      <param><type>VkKite</type> <name>kite</name></param>
      <param><type>uint32_t</type> <name>height</name></param>
      <param><type>uint32_t</type> <name>loops</name></param>
    </command>
    <command queues="VK_QUEUE_COMPUTE_BIT" renderpass="both" cmdbufferlevel="primary,secondary">
      <proto><type>void</type> <name>vkCmdDiveEXT</name></proto>
      <param externsync="true"><type>VkCommandBuffer</type> <name>commandBuffer</name></param>
      <param optional="true"><type>VkKite</type> <name>kite</name></param>
      <param><type>uint32_t</type> <name>height</name></param>
    </command>
  </commands>
  <feature api="vulkan" name="VK_VERSION_1_0" number="1.0">
    <require><command name="vkCreateKite"/><command name="vkCmdFly"/></require>
  </feature>
  <feature api="vulkan" name="VK_BASE_VERSION_1_1" number="1.1">
    <require>
      <type name="VkTailInfo"/>
      <enum extends="VkStructureType" extnumber="3" offset="2" name="VK_STRUCTURE_TYPE_TAIL_INFO"/>
    </require>
  </feature>
  <extensions>
    <extension name="VK_KHR_tail" number="3" type="device" supported="vulkan" promotedto="VK_VERSION_1_1">
      <require>
        <type name="VkTailInfoKHR"/>
        <enum extends="VkStructureType" name="VK_STRUCTURE_TYPE_TAIL_INFO_KHR" alias="VK_STRUCTURE_TYPE_TAIL_INFO"/>
      </require>
    </extension>
    <extension name="VK_EXT_dive" number="4" requires="VK_KHR_tail" requiresCore="1.1" platform="attic" supported="vulkan">
      <require>
        <command name="vkCmdDiveEXT"/>
        <enum extends="VkKiteFlagBits" bitpos="4" name="VK_KITE_HEAVY_BIT_EXT"/>
      </require>
    </extension>
    <extension name="VK_EXT_secret" number="5" supported="disabled">
      <require><type name="VkSecretInfo"/></require>
    </extension>
  </extensions>
</registry>
