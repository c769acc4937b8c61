<?xml version="1.0" encoding="UTF-8"?>
<!-- Probe shaders, and what draws and dispatches read from memory. src/runtime/probe.h declares
     the same in C, and docs/probes.md gives the meaning of each member. -->
<registry>
    <types>
        <type category="struct" name="VeShaderInput">
            <member><type>uint32_t</type> <name>location</name></member>
        </type>
        <type category="struct" name="VeShaderResource">
            <member><type>uint32_t</type> <name>set</name></member>
            <member><type>uint32_t</type> <name>binding</name></member>
            <member><type>uint32_t</type> <name>element</name></member>
            <member><type>VkDescriptorType</type> <name>descriptorType</name></member>
            <member><type>uint32_t</type> <name>offset</name></member>
            <member><type>uint32_t</type> <name>inputAttachmentIndex</name></member>
            <member><type>VkImageViewType</type> <name>viewType</name></member>
            <member><type>VkBool32</type> <name>integer</name></member>
            <member><type>VkBool32</type> <name>sparse</name></member>
            <member><type>VkBool32</type> <name>proj</name></member>
            <member><type>VkBool32</type> <name>dref</name></member>
            <member><type>VkBool32</type> <name>implicitLod</name></member>
            <member><type>VkBool32</type> <name>bias</name></member>
            <member><type>VkBool32</type> <name>constOffset</name></member>
        </type>
        <type category="struct" name="VeShaderInfo">
            <member><type>VkShaderStageFlagBits</type> <name>stage</name></member>
            <member><type>uint32_t</type> <name>tag</name></member>
            <member><type>uint32_t</type> <name>pushOffset</name></member>
            <member><type>uint32_t</type> <name>pushSize</name></member>
            <member><type>VkBool32</type> <name>cover</name></member>
            <member><type>VkBool32</type> <name>halves</name></member>
            <member><type>VkBool32</type> <name>line</name></member>
            <member><type>VkBool32</type> <name>selectsViewport</name></member>
            <member><type>VkBool32</type> <name>captures</name></member>
            <member><type>uint32_t</type> <name>captureBuffer</name></member>
            <member><type>VkBool32</type> <name>writesColor</name></member>
            <member><type>VkBool32</type> <name>floatColor</name></member>
            <member><type>uint32_t</type> <name>colorLocation</name></member>
            <member><type>VkBool32</type> <name>earlyTests</name></member>
            <member optional="true"><type>uint32_t</type> <name>inputCount</name></member>
            <member len="inputCount">const <type>VeShaderInput</type>* <name>pInputs</name></member>
            <member optional="true"><type>uint32_t</type> <name>resourceCount</name></member>
            <member len="resourceCount">const <type>VeShaderResource</type>* <name>pResources</name></member>
            <member noautovalidity="true"><type>size_t</type> <name>codeSize</name></member>
            <member noautovalidity="true">const <type>uint32_t</type>* <name>pCode</name></member>
        </type>
    </types>
    <commands>
        <command>
            <proto><type>void</type> <name>veCreateShader</name></proto>
            <param><type>VkDevice</type> <name>device</name></param>
            <param>const <type>VeShaderInfo</type>* <name>pInfo</name></param>
            <param><type>VkShaderModule</type>* <name>pShaderModule</name></param>
        </command>
        <command>
            <proto><type>void</type> <name>veStoreDraws</name></proto>
            <param><type>VkBuffer</type> <name>buffer</name></param>
            <param><type>VkDeviceSize</type> <name>offset</name></param>
            <param><type>uint32_t</type> <name>count</name></param>
            <param><type>uint32_t</type> <name>stride</name></param>
            <param><type>VkBool32</type> <name>spread</name></param>
            <param>const <type>VkDrawIndirectCommand</type>* <name>pValue</name></param>
        </command>
        <command>
            <proto><type>void</type> <name>veStoreIndexedDraws</name></proto>
            <param><type>VkBuffer</type> <name>buffer</name></param>
            <param><type>VkDeviceSize</type> <name>offset</name></param>
            <param><type>uint32_t</type> <name>count</name></param>
            <param><type>uint32_t</type> <name>stride</name></param>
            <param><type>VkBool32</type> <name>spread</name></param>
            <param>const <type>VkDrawIndexedIndirectCommand</type>* <name>pValue</name></param>
        </command>
        <command>
            <proto><type>void</type> <name>veStoreDispatch</name></proto>
            <param><type>VkBuffer</type> <name>buffer</name></param>
            <param><type>VkDeviceSize</type> <name>offset</name></param>
            <param>const <type>VkDispatchIndirectCommand</type>* <name>pValue</name></param>
        </command>
        <command>
            <proto><type>void</type> <name>veStoreCount</name></proto>
            <param><type>VkBuffer</type> <name>buffer</name></param>
            <param><type>VkDeviceSize</type> <name>offset</name></param>
            <param>const <type>uint32_t</type>* <name>pValue</name></param>
        </command>
        <command>
            <proto><type>void</type> <name>veStoreIndices</name></proto>
            <param><type>VkBuffer</type> <name>buffer</name></param>
            <param><type>VkDeviceSize</type> <name>offset</name></param>
            <param><type>VkIndexType</type> <name>indexType</name></param>
            <param><type>uint32_t</type> <name>firstIndex</name></param>
            <param><type>uint32_t</type> <name>indexCount</name></param>
            <param>const <type>uint32_t</type>* <name>pValue</name></param>
        </command>
        <command>
            <proto><type>void</type> <name>veStoreDescriptors</name></proto>
            <param><type>size_t</type> <name>offset</name></param>
            <param><type>size_t</type> <name>stride</name></param>
            <param><type>uint32_t</type> <name>count</name></param>
            <param len="count">const <type>VkDescriptorBufferInfo</type>* <name>pInfos</name></param>
        </command>
        <command>
            <proto><type>void</type> <name>veHandOver</name></proto>
            <param><type>VkCommandBuffer</type> <name>commandBuffer</name></param>
        </command>
        <command>
            <proto><type>void</type> <name>veRecordBeside</name></proto>
            <param><type>VkCommandBuffer</type> <name>commandBuffer</name></param>
            <param><type>VkCommandBuffer</type> <name>other</name></param>
        </command>
    </commands>
</registry>
