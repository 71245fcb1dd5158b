<?xml version="1.0"?>
<!DOCTYPE module PUBLIC "-//Checkstyle//DTD Checkstyle Configuration 1.3//EN"
    "https://checkstyle.org/dtds/configuration_1_3.dtd">
<!-- Layout is the formatter's job; these rules cover what it cannot see. -->
<module name="Checker">
  <property name="charset" value="UTF-8"/>
  <module name="FileLength">
    <property name="max" value="450"/>
  </module>
  <module name="TreeWalker">
    <module name="AvoidStarImport"/>
    <module name="UnusedImports"/>
    <module name="UnusedLocalVariable"/>
    <module name="NeedBraces"/>
    <module name="EmptyCatchBlock"/>
    <module name="EqualsHashCode"/>
    <module name="FallThrough"/>
    <module name="ModifierOrder"/>
    <module name="OneTopLevelClass"/>
    <module name="SimplifyBooleanExpression"/>
    <module name="StringLiteralEquality"/>
    <module name="MissingJavadocType"/>
    <module name="MissingJavadocMethod"/>
    <module name="SuppressionXpathSingleFilter">
      <!-- Every type and method of the public API has Javadoc; elsewhere only what needs it does. -->
      <property name="checks" value="MissingJavadoc"/>
      <property name="files" value="[\\/](internal|app|benchmarks|test)[\\/]"/>
    </module>
    <module name="MatchXpath">
      <!-- A type is public if it, and each type around it, says so or is a member of an interface. -->
      <property name="id" value="MissingSince"/>
      <property name="query" value="
          //(CLASS_DEF | INTERFACE_DEF | ENUM_DEF | RECORD_DEF | ANNOTATION_DEF)
          [not(ancestor::SLIST)]
          [every $type in ancestor-or-self::*[MODIFIERS]
              satisfies $type/MODIFIERS/LITERAL_PUBLIC or $type/../parent::INTERFACE_DEF]
          [not((. | MODIFIERS | MODIFIERS/ANNOTATION)/BLOCK_COMMENT_BEGIN/COMMENT_CONTENT
              [matches(@text, '@since \d+\.\d+\.\d+')])]"/>
      <message key="matchxpath.match" value="A public type needs @since with its first release."/>
    </module>
    <module name="SuppressionXpathSingleFilter">
      <property name="id" value="MissingSince"/>
      <property name="files" value="[\\/](internal|app|benchmarks|test|examples)[\\/]"/>
    </module>
    <module name="MethodName"/>
    <module name="MemberName"/>
    <module name="ConstantName"/>
    <module name="TodoComment">
      <property name="format" value="TODO|FIXME"/>
    </module>
    <module name="MethodLength">
      <property name="max" value="70"/>
    </module>
    <module name="TypeName">
      <property name="format" value="^(?!.*(Utils?|Manager|Impl)$)[A-Z][a-zA-Z0-9]*$"/>
    </module>
  </module>
</module>
