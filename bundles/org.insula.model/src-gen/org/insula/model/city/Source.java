/**
 */
package org.insula.model.city;

import org.eclipse.emf.common.util.EList;

import org.eclipse.emf.ecore.EObject;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Source</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * One layer of an imported file.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.insula.model.city.Source#getFile <em>File</em>}</li>
 *   <li>{@link org.insula.model.city.Source#getLayer <em>Layer</em>}</li>
 *   <li>{@link org.insula.model.city.Source#getFormat <em>Format</em>}</li>
 *   <li>{@link org.insula.model.city.Source#getReferenceSystem <em>Reference System</em>}</li>
 *   <li>{@link org.insula.model.city.Source#getCredit <em>Credit</em>}</li>
 *   <li>{@link org.insula.model.city.Source#getChoices <em>Choices</em>}</li>
 *   <li>{@link org.insula.model.city.Source#isSuperseded <em>Superseded</em>}</li>
 *   <li>{@link org.insula.model.city.Source#getKept <em>Kept</em>}</li>
 *   <li>{@link org.insula.model.city.Source#getRepaired <em>Repaired</em>}</li>
 *   <li>{@link org.insula.model.city.Source#getRejected <em>Rejected</em>}</li>
 * </ul>
 *
 * @see org.insula.model.city.CityPackage#getSource()
 * @model
 * @generated
 */
public interface Source extends EObject {
	/**
	 * Returns the value of the '<em><b>File</b></em>' attribute.
	 * The default value is <code>""</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>File</em>' attribute.
	 * @see #setFile(String)
	 * @see org.insula.model.city.CityPackage#getSource_File()
	 * @model default=""
	 * @generated
	 */
	String getFile();

	/**
	 * Sets the value of the '{@link org.insula.model.city.Source#getFile <em>File</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>File</em>' attribute.
	 * @see #getFile()
	 * @generated
	 */
	void setFile(String value);

	/**
	 * Returns the value of the '<em><b>Layer</b></em>' attribute.
	 * The default value is <code>""</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Layer</em>' attribute.
	 * @see #setLayer(String)
	 * @see org.insula.model.city.CityPackage#getSource_Layer()
	 * @model default=""
	 * @generated
	 */
	String getLayer();

	/**
	 * Sets the value of the '{@link org.insula.model.city.Source#getLayer <em>Layer</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Layer</em>' attribute.
	 * @see #getLayer()
	 * @generated
	 */
	void setLayer(String value);

	/**
	 * Returns the value of the '<em><b>Format</b></em>' attribute.
	 * The default value is <code>""</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Format</em>' attribute.
	 * @see #setFormat(String)
	 * @see org.insula.model.city.CityPackage#getSource_Format()
	 * @model default=""
	 * @generated
	 */
	String getFormat();

	/**
	 * Sets the value of the '{@link org.insula.model.city.Source#getFormat <em>Format</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Format</em>' attribute.
	 * @see #getFormat()
	 * @generated
	 */
	void setFormat(String value);

	/**
	 * Returns the value of the '<em><b>Reference System</b></em>' attribute.
	 * The default value is <code>""</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * A definition that import accepts, or empty.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Reference System</em>' attribute.
	 * @see #setReferenceSystem(String)
	 * @see org.insula.model.city.CityPackage#getSource_ReferenceSystem()
	 * @model default=""
	 * @generated
	 */
	String getReferenceSystem();

	/**
	 * Sets the value of the '{@link org.insula.model.city.Source#getReferenceSystem <em>Reference System</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Reference System</em>' attribute.
	 * @see #getReferenceSystem()
	 * @generated
	 */
	void setReferenceSystem(String value);

	/**
	 * Returns the value of the '<em><b>Credit</b></em>' attribute.
	 * The default value is <code>""</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Credit</em>' attribute.
	 * @see #setCredit(String)
	 * @see org.insula.model.city.CityPackage#getSource_Credit()
	 * @model default=""
	 * @generated
	 */
	String getCredit();

	/**
	 * Sets the value of the '{@link org.insula.model.city.Source#getCredit <em>Credit</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Credit</em>' attribute.
	 * @see #getCredit()
	 * @generated
	 */
	void setCredit(String value);

	/**
	 * Returns the value of the '<em><b>Choices</b></em>' attribute list.
	 * The list contents are of type {@link java.lang.String}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The role and the fields that the reader took, each as NAME=VALUE.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Choices</em>' attribute list.
	 * @see org.insula.model.city.CityPackage#getSource_Choices()
	 * @model
	 * @generated
	 */
	EList<String> getChoices();

	/**
	 * Returns the value of the '<em><b>Superseded</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * A newer edition has taken over its objects. It stays so that the indexes of the others hold.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Superseded</em>' attribute.
	 * @see #setSuperseded(boolean)
	 * @see org.insula.model.city.CityPackage#getSource_Superseded()
	 * @model
	 * @generated
	 */
	boolean isSuperseded();

	/**
	 * Sets the value of the '{@link org.insula.model.city.Source#isSuperseded <em>Superseded</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Superseded</em>' attribute.
	 * @see #isSuperseded()
	 * @generated
	 */
	void setSuperseded(boolean value);

	/**
	 * Returns the value of the '<em><b>Kept</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Kept</em>' attribute.
	 * @see #setKept(long)
	 * @see org.insula.model.city.CityPackage#getSource_Kept()
	 * @model
	 * @generated
	 */
	long getKept();

	/**
	 * Sets the value of the '{@link org.insula.model.city.Source#getKept <em>Kept</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Kept</em>' attribute.
	 * @see #getKept()
	 * @generated
	 */
	void setKept(long value);

	/**
	 * Returns the value of the '<em><b>Repaired</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Repaired</em>' attribute.
	 * @see #setRepaired(long)
	 * @see org.insula.model.city.CityPackage#getSource_Repaired()
	 * @model
	 * @generated
	 */
	long getRepaired();

	/**
	 * Sets the value of the '{@link org.insula.model.city.Source#getRepaired <em>Repaired</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Repaired</em>' attribute.
	 * @see #getRepaired()
	 * @generated
	 */
	void setRepaired(long value);

	/**
	 * Returns the value of the '<em><b>Rejected</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Rejected</em>' attribute.
	 * @see #setRejected(long)
	 * @see org.insula.model.city.CityPackage#getSource_Rejected()
	 * @model
	 * @generated
	 */
	long getRejected();

	/**
	 * Sets the value of the '{@link org.insula.model.city.Source#getRejected <em>Rejected</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Rejected</em>' attribute.
	 * @see #getRejected()
	 * @generated
	 */
	void setRejected(long value);

} // Source
