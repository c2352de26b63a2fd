<!-- Has Quarkus look for beans in this module. -->
<beans xmlns="https://jakarta.ee/xml/ns/jakartaee" bean-discovery-mode="annotated" version="4.0"/>
